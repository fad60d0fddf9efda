package dev.roost.console.maps;

import java.util.List;
import java.util.function.Supplier;

/**
 * One way to see a file as rows: text split at one delimiter, or one sheet of a workbook.
 *
 * @param head the first rows, up to any fault, in which to look for a header
 * @param reading gives all the rows, once this way has been chosen
 */
record CellGrid(List<TableRow> head, Supplier<List<TableRow>> reading) {
  static final int HEAD_ROWS = 30;

  List<TableRow> rows() {
    return reading.get();
  }
}
