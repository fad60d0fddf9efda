package dev.roost.console.maps;

import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A row of a table, in trimmed cells of which the last is not empty. */
record TableRow(List<String> cells, SourceLine place) {
  /** Empty if all the cells are blank. */
  static Optional<TableRow> of(List<String> untrimmed, SourceLine place) {
    List<String> cells = untrimmed.stream().map(Spelling::trim).toList();
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return end == 0 ? Optional.empty() : Optional.of(new TableRow(cells.subList(0, end), place));
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  TableRow withCell(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    changed.set(column, text);
    return new TableRow(changed, place);
  }
}
