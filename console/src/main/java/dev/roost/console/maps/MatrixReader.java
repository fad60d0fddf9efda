package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a row for each origin and a column for each destination. */
final class MatrixReader {
  private static final Pattern NO_EDGE =
      Pattern.compile(
          "(?i)|0+([.,]0*)?(e[-+]?0+)?|-1([.,]0*)?|[-–—∞]|\\.?inf(inity)?|n/?an?|null|none|false");
  private static final Pattern MARK = Pattern.compile("(?i)1([.,]0*)?(e[-+]?0+)?|x|true");
  private static final Pattern FROM_AND_TO =
      Pattern.compile("(?i)(from|von|origin|source)\\W+(to|nach|destination|target)\\b.*");

  /** A square of numbers this large is no list of edges, whatever is on its diagonal. */
  private static final int SURELY_A_MATRIX = 5;

  private final String corner;
  private final List<Node> origins;
  private final List<Node> destinations;

  /** Without their labels. */
  private final List<TableRow> rows;

  private MatrixReader(
      String corner, List<Node> origins, List<Node> destinations, List<TableRow> rows) {
    this.corner = corner;
    this.origins = origins;
    this.destinations = destinations;
    this.rows = rows;
  }

  /** The matrix, if the table is one. Its rows, its columns, both or neither may have labels. */
  static Optional<MatrixReader> find(List<CellGrid> grids) {
    for (CellGrid grid : grids) {
      List<TableRow> head = withoutTitles(grid.head());
      if (head.size() >= 2 && head.stream().skip(1).allMatch(row -> isValues(row, 1))) {
        List<TableRow> rows = withoutTitles(grid.rows());
        Optional<MatrixReader> matrix = withBothLabels(rows).or(() -> withFewerLabels(rows));
        if (matrix.isPresent()) {
          return matrix;
        }
      }
    }
    return Optional.empty();
  }

  private static List<TableRow> withoutTitles(List<TableRow> rows) {
    return rows.stream().dropWhile(row -> row.cells().size() < 2).toList();
  }

  private static Optional<MatrixReader> withBothLabels(List<TableRow> table) {
    TableRow header = table.get(0);
    List<TableRow> rows = table.subList(1, table.size());
    List<Node> origins = rows.stream().map(row -> name(row, 0)).toList();
    List<String> names = rows.stream().map(row -> row.cell(0)).toList();
    // R leaves the corner out.
    int first = header.cells().equals(names) ? 0 : 1;
    List<String> labels = header.cells().subList(first, header.cells().size());
    String corner = first == 0 ? "" : header.cell(0);
    boolean sameLabels =
        labels.size() == names.size()
            && Set.copyOf(labels).size() == labels.size()
            && Set.copyOf(labels).equals(Set.copyOf(names));
    boolean matrixCorner =
        first == 1 && (corner.isEmpty() || FROM_AND_TO.matcher(corner).matches());
    // With numbers for labels, the first row and column of a symmetric matrix agree too.
    boolean couldBeBare = !matrixCorner && isValues(header, 0) && !isCounting(labels);
    if (!(sameLabels || matrixCorner) || couldBeBare || names.contains("") || labels.contains("")) {
      return Optional.empty();
    }
    List<Node> destinations =
        IntStream.range(first, header.cells().size())
            .mapToObj(column -> name(header, column))
            .toList();
    return Optional.of(
        new MatrixReader(
            corner, origins, destinations, rows.stream().map(MatrixReader::withoutLabel).toList()));
  }

  /** Whether they are 0, 1, 2 … or 1, 2, 3 …, which distances from one site hardly are. */
  private static boolean isCounting(List<String> labels) {
    return labels.size() > 2
        && IntStream.of(0, 1)
            .anyMatch(
                from ->
                    IntStream.range(0, labels.size())
                        .allMatch(i -> labels.get(i).equals(String.valueOf(from + i))));
  }

  private static Optional<MatrixReader> withFewerLabels(List<TableRow> table) {
    TableRow top = table.get(0);
    int width = table.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    List<TableRow> rows = table;
    List<Node> names;
    if (width == table.size() && isValues(top, 0)) {
      names =
          IntStream.range(0, width)
              .mapToObj(i -> Node.of(String.valueOf(i + 1), table.get(i).place(), "site"))
              .toList();
    } else if (width == table.size() - 1
        && top.cells().size() == width
        && !top.cells().contains("")) {
      names = IntStream.range(0, width).mapToObj(column -> name(top, column)).toList();
      rows = table.subList(1, table.size());
    } else if (width == table.size() + 1
        && table.stream().noneMatch(row -> row.cell(0).isEmpty())) {
      names = table.stream().map(row -> name(row, 0)).toList();
      rows = table.stream().map(MatrixReader::withoutLabel).toList();
    } else {
      return Optional.empty();
    }
    MatrixReader matrix = new MatrixReader("", names, names, rows);
    boolean fits =
        rows.stream().allMatch(row -> isValues(row, 0))
            && names.stream().map(Node::text).distinct().count() == names.size()
            && (matrix.diagonal().allMatch(NO_EDGE.asMatchPredicate())
                || names.size() >= SURELY_A_MATRIX
                || (names.size() > 2 && matrix.holdsOnlyMarks()));
    return fits ? Optional.of(matrix) : Optional.empty();
  }

  void read(RouteMap map) {
    origins.forEach(map::declare);
    destinations.forEach(map::mention);
    boolean marks = holdsOnlyMarks();
    Attribute meaning = meaning();
    double factor = meaning.factor(withoutFromAndTo()).orElse(1.0);
    Direction direction = fillsOneHalf() ? Direction.UNSTATED : Direction.ONE_WAY;
    map.notes()
        .add(
            "took the table for a matrix from rows to columns, "
                + (marks
                    ? "in which 1 marks an edge"
                    : meaning == Attribute.SECONDS
                        ? "of travel times"
                        : "of lengths (write 'time' in its corner if they are seconds)")
                + "; for a list of edges, add the header from,to");
    for (int from = 0; from < origins.size(); from++) {
      TableRow row = rows.get(from);
      if (row.cells().size() > destinations.size()) {
        throw row.place()
            .error("this row has more values than the matrix has columns; name each column");
      }
      for (int to = 0; to < row.cells().size(); to++) {
        if (isEdge(from, to)) {
          Attributes edge = new Attributes();
          if (!marks) {
            edge.put(meaning, Node.of(row.cell(to), row.place(), meaning.usualName()), factor);
          }
          edge.addLane(origins.get(from), destinations.get(to), direction, map);
        }
      }
    }
  }

  private Attribute meaning() {
    return Attribute.SECONDS.factor(withoutFromAndTo()).isPresent()
        ? Attribute.SECONDS
        : Attribute.METRES;
  }

  private String withoutFromAndTo() {
    return corner.replaceFirst("(?i)^from\\W+to\\W*", "");
  }

  private boolean isEdge(int from, int to) {
    return !NO_EDGE.matcher(rows.get(from).cell(to)).matches()
        && !origins.get(from).text().equals(destinations.get(to).text());
  }

  /** A table of distances often leaves out the half that would repeat the other. */
  private boolean fillsOneHalf() {
    boolean above = false;
    boolean below = false;
    for (int from = 0; from < origins.size(); from++) {
      for (int to = 0; to < destinations.size(); to++) {
        above |= to > from && isEdge(from, to);
        below |= to < from && isEdge(from, to);
      }
    }
    Set<String> sources = Set.copyOf(origins.stream().map(Node::text).toList());
    return above != below || destinations.stream().map(Node::text).noneMatch(sources::contains);
  }

  private Stream<String> diagonal() {
    return IntStream.range(0, rows.size()).mapToObj(i -> rows.get(i).cell(i));
  }

  private boolean holdsOnlyMarks() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(MARK.asMatchPredicate().or(NO_EDGE.asMatchPredicate()));
  }

  private static boolean isValues(TableRow row, int fromColumn) {
    return row.cells().stream()
        .skip(fromColumn)
        .allMatch(
            cell ->
                HeadingGuesses.isNumber(cell.replaceFirst("\\h?(m?s|min|h)$", ""))
                    || NO_EDGE.matcher(cell).matches()
                    || MARK.matcher(cell).matches());
  }

  private static Node name(TableRow row, int column) {
    return Node.of(row.cell(column), row.place(), "site");
  }

  private static TableRow withoutLabel(TableRow row) {
    return new TableRow(row.cells().subList(1, row.cells().size()), row.place());
  }
}
