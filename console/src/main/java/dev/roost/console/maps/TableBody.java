package dev.roost.console.maps;

import java.util.List;
import java.util.regex.Pattern;

/** A table that has no headings to find it by, apart from the titles above it. */
record TableBody(List<String> titles, List<TableRow> rows) {
  /** People write it beside a matrix's rows, as they write "to" above its columns. */
  private static final Pattern SIDE_LABEL = Pattern.compile("(?i)(from|von|origins?|sources?)\\W*");

  static TableBody of(List<TableRow> all) {
    int first = 0;
    while (first < all.size() && isTitle(all, first)) {
      first++;
    }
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
