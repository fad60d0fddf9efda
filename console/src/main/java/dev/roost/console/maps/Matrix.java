package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row for each origin and a column for each destination.
 *
 * @param rows without their labels
 */
record Matrix(
    MatrixMeasure measure, List<Node> origins, List<Node> destinations, List<TableRow> rows) {
  private static final Pattern NO_EDGE =
      Pattern.compile(
          "(?i)|0+(:0+)*([.,]0*)?(e[-+]?0+)?(\\h?(m?s|min|h|[mck]?m))?|-1([.,]0*)?|[-–—∞]|\\.?inf(inity)?|n/?an?|null|none|false");
  private static final Pattern MARK = Pattern.compile("(?i)1([.,]0*)?(e[-+]?0+)?|x|true");

  static boolean isValue(String cell) {
    return HeadingGuesses.isNumber(cell)
        || Quantities.isTime(cell)
        || Quantities.isLength(cell)
        || NO_EDGE.matcher(cell).matches()
        || MARK.matcher(cell).matches();
  }

  /** Without totals and remarks, which name a row or a column but not both. */
  Matrix withoutMargins(ImportNotes notes) {
    Set<String> ofRows = Set.copyOf(origins.stream().map(Node::text).toList());
    Set<String> ofColumns = Set.copyOf(destinations.stream().map(Node::text).toList());
    List<Integer> keptRows = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      if (isSite(origins.get(row), ofColumns, rows.get(row).cells().stream(), notes)) {
        keptRows.add(row);
      }
    }
    List<Integer> keptColumns =
        IntStream.range(0, destinations.size())
            .filter(
                to ->
                    isSite(
                        destinations.get(to),
                        ofRows,
                        keptRows.stream().map(from -> rows.get(from).cell(to)),
                        notes))
            .boxed()
            .toList();
    List<TableRow> kept = new ArrayList<>();
    for (TableRow row : keptRows.stream().map(rows::get).toList()) {
      if (row.cells().size() > destinations.size()) {
        throw row.place()
            .error("this row has more values than the matrix has columns; name each column");
      }
      kept.add(new TableRow(keptColumns.stream().map(row::cell).toList(), row.place()));
    }
    return new Matrix(
        measure,
        keptRows.stream().map(origins::get).toList(),
        keptColumns.stream().map(destinations::get).toList(),
        kept);
  }

  private static boolean isSite(
      Node label, Set<String> otherSide, Stream<String> cells, ImportNotes notes) {
    boolean isTotal = HeadingGuesses.isTotal(label.text());
    if (!isTotal && otherSide.contains(label.text())) {
      return true;
    }
    boolean kept = !isTotal && cells.anyMatch(cell -> !cell.isEmpty() && isValue(cell));
    notes.add(
        kept
            ? "kept sites that the matrix has only as a row or only as a column"
            : "skipped the matrix's row or column",
        label.text());
    return kept;
  }

  void addTo(RouteMap map) {
    origins.forEach(map::declare);
    destinations.forEach(map::mention);
    boolean marks = holdsOnlyMarks() && !measure.statesUnit();
    DecimalMarks decimals = new DecimalMarks(rows.stream().flatMap(row -> row.cells().stream()));
    Attribute meaning = measure.meaning();
    Direction direction = fillsOneHalf() ? Direction.UNSTATED : Direction.ONE_WAY;
    map.notes()
        .add(
            "took the table for a matrix from rows to columns, "
                + (marks ? "in which 1 marks an edge" : measure.describe())
                + "; for a list of edges, add the header from,to");
    for (int from = 0; from < origins.size(); from++) {
      TableRow row = rows.get(from);
      for (int to = 0; to < row.cells().size(); to++) {
        if (isEdge(from, to)) {
          Attributes edge = new Attributes();
          if (!marks) {
            edge.put(
                meaning,
                decimals.number(row.cell(to), row.place(), meaning.usualName()),
                measure.unit());
          }
          edge.addLane(origins.get(from), destinations.get(to), direction, map);
        }
      }
    }
  }

  Matrix transposed() {
    List<TableRow> columns =
        IntStream.range(0, destinations.size())
            .mapToObj(
                to ->
                    new TableRow(
                        rows.stream().map(row -> row.cell(to)).toList(),
                        destinations.get(to).place()))
            .toList();
    return new Matrix(measure, destinations, origins, columns);
  }

  boolean holdsOnlyValues() {
    return rows.stream().flatMap(row -> row.cells().stream()).allMatch(Matrix::isValue);
  }

  private boolean isEdge(int from, int to) {
    return !NO_EDGE.matcher(Quantities.plain(rows.get(from).cell(to))).matches()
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

  boolean hasEmptyDiagonal() {
    return IntStream.range(0, rows.size())
        .allMatch(i -> NO_EDGE.matcher(rows.get(i).cell(i)).matches());
  }

  boolean holdsOnlyMarks() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(MARK.asMatchPredicate().or(NO_EDGE.asMatchPredicate()));
  }
}
