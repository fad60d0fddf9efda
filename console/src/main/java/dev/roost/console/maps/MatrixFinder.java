package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a matrix from a list of edges, and finds its labels. */
final class MatrixFinder {
  private static final Pattern FROM_AND_TO =
      Pattern.compile("(?i)(from|von|origin|source)\\W+(to|nach|destination|target)\\b\\W*");
  private static final Pattern TO_AND_FROM =
      Pattern.compile("(?i)(to|nach|destination|target)\\W+(from|von|origin|source)\\b\\W*");

  /** A square of numbers this large is no list of edges, whatever is on its diagonal. */
  private static final int SURELY_A_MATRIX = 5;

  private MatrixFinder() {}

  /** The matrix, if the table is one. Its rows, its columns, both or neither may have labels. */
  static Optional<Matrix> find(List<CellGrid> grids, ImportNotes notes) {
    for (CellGrid grid : grids) {
      TableBody head = TableBody.of(grid.head()).withLabelsFirst();
      if (mayBeAMatrix(head) || mayBeAMatrix(head.withoutIndent())) {
        TableBody body = TableBody.of(grid.rows()).withLabelsFirst();
        // The first column of a matrix with no labels is empty if no edge leads to the first site.
        Optional<Matrix> matrix =
            withBothLabels(body, notes)
                .or(() -> withFewerLabels(body).filter(Matrix::holdsOnlyValues))
                .or(() -> withBothLabels(body.withoutIndent(), notes))
                .or(() -> withFewerLabels(body.withoutIndent()));
        if (matrix.isPresent()) {
          return matrix;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the first row's names come again in the first column, as no list's headings do. */
  static boolean hasSameLabelsOnBothSides(CellGrid grid) {
    TableBody head = TableBody.of(grid.head()).withoutIndent();
    if (!mayBeAMatrix(head) || head.rows().size() < 3) {
      return false;
    }
    List<String> header = head.rows().get(0).cells();
    return header.size() > 2
        && IntStream.range(1, Math.min(header.size(), head.rows().size()))
            .allMatch(i -> likeness(header.get(i)).equals(likeness(head.rows().get(i).cell(0))));
  }

  /** Names above and beside numbers may as well be a table of sites, so it takes a word to tell. */
  static void refuseUnmarkedRectangle(CellGrid grid) {
    List<TableRow> head = TableBody.of(grid.head()).withoutIndent().rows();
    if (head.size() < 2 || head.get(0).cells().size() < 3) {
      return;
    }
    List<TableRow> rows = head.subList(1, head.size());
    if (head.get(0).cells().stream().noneMatch(Matrix::isValue)
        && rows.stream().noneMatch(row -> Matrix.isValue(row.cell(0)))
        && rows.stream().flatMap(row -> row.cells().stream().skip(1)).allMatch(Matrix::isValue)) {
      throw head.get(0)
          .place()
          .error(
              "this looks like a matrix whose rows and columns name different sites; if it is, write 'time' or 'distance' in place of %s, and if not, add the header from,to"
                  .formatted(Spelling.quote(head.get(0).cell(0))));
    }
  }

  private static boolean mayBeAMatrix(TableBody head) {
    List<TableRow> rows = head.rows();
    return rows.size() >= 2
        && rows.stream().anyMatch(TableBody::holdsAValue)
        && isMostlyValues(rows.subList(1, rows.size()), 1);
  }

  private static Optional<Matrix> withBothLabels(TableBody body, ImportNotes notes) {
    List<TableRow> table = body.rows();
    TableRow header = table.get(0);
    // A row of dashes may set the header off.
    List<TableRow> rows =
        table.stream()
            .skip(1)
            .filter(
                row -> !String.join("", row.cells()).matches("[-–—]++") || !row.cell(0).isEmpty())
            .toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Node> origins = new HashMap<>();
    rows.forEach(row -> origins.putIfAbsent(likeness(row.cell(0)), name(row, 0)));
    // R leaves the corner out.
    boolean hasCorner = !header.cells().equals(rows.stream().map(row -> row.cell(0)).toList());
    List<String> labels = header.cells().subList(hasCorner ? 1 : 0, header.cells().size());
    String corner = hasCorner ? header.cell(0) : "";
    long shared =
        labels.stream().map(MatrixFinder::likeness).distinct().filter(origins::containsKey).count();
    // pandas leaves the corner of a list empty too, and numbers its rows from 0.
    boolean isNumberedList = shared == 0 && rows.get(0).cell(0).equals("0");
    boolean isTransposed = TO_AND_FROM.matcher(corner).lookingAt();
    // A list may have its times in its first column, under the same word as a matrix's corner.
    boolean namesTheValues =
        MatrixMeasure.ofCorner(corner).isPresent()
            && isMostlyValues(rows, 1)
            && (labels.stream().allMatch(HeadingGuesses::isNumber)
                || rows.stream().noneMatch(row -> Matrix.isValue(row.cell(0))));
    boolean matrixCorner =
        hasCorner
            && ((corner.isEmpty() && !isNumberedList)
                || FROM_AND_TO.matcher(corner).lookingAt()
                || isTransposed
                || namesTheValues);
    // All of the shorter side's labels agree, or all but one of the longer side's.
    int needed =
        Math.min(Math.min(labels.size(), rows.size()), Math.max(labels.size(), rows.size()) - 1);
    // Numbers in the first row and column agree in a symmetric matrix with no labels too.
    boolean labelsAgree =
        shared >= Math.max(2, needed)
            && (labels.stream().noneMatch(HeadingGuesses::isNumber) || isCounting(labels));
    if (!(labelsAgree || matrixCorner) || origins.containsKey("") || labels.contains("")) {
      return Optional.empty();
    }
    String heading = (isTransposed ? TO_AND_FROM : FROM_AND_TO).matcher(corner).replaceFirst("");
    List<TableRow> values = rows.stream().map(MatrixFinder::withoutLabel).toList();
    Matrix matrix =
        new Matrix(
                MatrixMeasure.of(heading, body.titles(), values),
                rows.stream().map(row -> name(row, 0)).toList(),
                labels.stream()
                    .map(label -> spelledAsItsRow(label, header, origins, rows))
                    .toList(),
                values)
            .withoutMargins(notes);
    if (isTransposed) {
      notes.add("swapped the matrix's rows and columns, since its corner has 'to' before 'from'");
    }
    return Optional.of(isTransposed ? matrix.transposed() : matrix);
  }

  private static Node spelledAsItsRow(
      String label, TableRow header, Map<String, Node> origins, List<TableRow> rows) {
    Node own = Node.of(label, header.place(), "site");
    return rows.stream().anyMatch(row -> row.cell(0).equals(label))
        ? own
        : origins.getOrDefault(likeness(label), own);
  }

  private static String likeness(String label) {
    return Spelling.appearance(label).toLowerCase(Locale.ROOT);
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

  private static Optional<Matrix> withFewerLabels(TableBody body) {
    List<TableRow> table = body.rows();
    TableRow top = table.get(0);
    int width = table.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    List<TableRow> rows = table;
    List<Node> names;
    if (width == table.size()
        && table.stream().skip(1).allMatch(row -> Matrix.isValue(row.cell(0)))) {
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
      rows = table.stream().map(MatrixFinder::withoutLabel).toList();
    } else {
      return Optional.empty();
    }
    Matrix matrix = new Matrix(MatrixMeasure.of("", body.titles(), rows), names, names, rows);
    boolean fits =
        isMostlyValues(rows, 0)
            && names.stream().map(Node::text).distinct().count() == names.size()
            && (matrix.hasEmptyDiagonal()
                || (width == table.size() && width >= SURELY_A_MATRIX)
                || (names.size() > 2 && matrix.holdsOnlyMarks()));
    return fits ? Optional.of(matrix) : Optional.empty();
  }

  /** One spoilt cell must be an error in a matrix, and not make the table a list of edges. */
  private static boolean isMostlyValues(List<TableRow> rows, int fromColumn) {
    List<String> cells =
        rows.stream().flatMap(row -> row.cells().stream().skip(fromColumn)).toList();
    return 3 * cells.stream().filter(Matrix::isValue).count() >= 2L * cells.size();
  }

  private static Node name(TableRow row, int column) {
    return Node.of(row.cell(column), row.place(), "site");
  }

  private static TableRow withoutLabel(TableRow row) {
    return new TableRow(row.cells().subList(1, row.cells().size()), row.place());
  }
}
