package dev.roost.console.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table that has no headings to find it by, apart from the titles above it. */
record TableBody(List<String> titles, List<TableRow> rows) {
  /** People write it beside a matrix's rows, as they write "to" above its columns. */
  private static final Pattern SIDE_LABEL = Pattern.compile("(?i)(from|von|origins?|sources?)\\W*");

  static TableBody of(List<TableRow> all) {
    int first = 0;
    while (first < all.size() && isTitle(all, first)) {
      first++;
    }
    first =
        IntStream.range(first, Math.min(all.size(), CellGrid.HEAD_ROWS) - 1)
            .takeWhile(row -> filled(all.get(row)) < 3 || !holdsAValue(all.get(row)))
            .filter(row -> isMatrixHeader(all.get(row)) && holdsAValue(all.get(row + 1)))
            .findFirst()
            .orElse(first);
    return new TableBody(
        all.subList(0, first).stream().map(row -> row.cell(row.cells().size() - 1)).toList(),
        all.subList(first, all.size()));
  }

  /** Without the empty columns on its left, and any remarks that stand in them. */
  TableBody withoutIndent() {
    int indent =
        rows.stream().filter(row -> filled(row) > 1).mapToInt(TableBody::indent).min().orElse(0);
    return new TableBody(
        titles,
        rows.stream()
            .filter(row -> row.cells().size() > indent)
            .map(row -> new TableRow(row.cells().subList(indent, row.cells().size()), row.place()))
            .toList());
  }

  /** With the last column first, if that alone holds names. */
  TableBody withLabelsFirst() {
    int width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
    boolean labelsAreLast =
        width > 2
            && rows.stream()
                .skip(1)
                .allMatch(
                    row ->
                        row.cells().size() == width
                            && !Matrix.isValue(row.cell(width - 1))
                            && row.cells().stream().limit(width - 1).allMatch(Matrix::isValue))
            && MatrixMeasure.ofCorner(rows.get(0).cell(width - 1)).isPresent();
    return !labelsAreLast
        ? this
        : new TableBody(
            titles,
            rows.stream()
                .map(
                    row -> {
                      List<String> cells = new ArrayList<>(row.cells());
                      Collections.rotate(cells, 1);
                      return new TableRow(cells, row.place());
                    })
                .toList());
  }

  /** One filled cell is a title, unless it heads a matrix of one column. */
  private static boolean isTitle(List<TableRow> all, int index) {
    TableRow row = all.get(index);
    int width = row.cells().size();
    boolean headsAColumn =
        width > 1
            && index + 1 < all.size()
            && all.get(index + 1).cells().size() <= width
            && Matrix.isValue(all.get(index + 1).cell(width - 1));
    return filled(row) < 2 && !headsAColumn;
  }

  /** Whatever stands above such a row is a title, however many cells it fills. */
  private static boolean isMatrixHeader(TableRow row) {
    return filled(row) > 2
        && (row.cell(0).isEmpty() || MatrixMeasure.ofCorner(row.cell(0)).isPresent())
        && row.cells().stream().noneMatch(cell -> !cell.isEmpty() && Matrix.isValue(cell));
  }

  static boolean holdsAValue(TableRow row) {
    return row.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty() && Matrix.isValue(cell));
  }

  private static long filled(TableRow row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static int indent(TableRow row) {
    int column = 0;
    while (row.cell(column).isEmpty()) {
      column++;
    }
    boolean isSideLabel =
        SIDE_LABEL.matcher(row.cell(column)).matches()
            && !Matrix.isValue(row.cell(column + 1))
            && Matrix.isValue(row.cell(column + 2));
    return isSideLabel ? column + 1 : column;
  }
}
