package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table whose columns have headings, perhaps with titles above them. */
final class HeadedTable {

  private static final Set<Attribute> NAMES =
      EnumSet.of(Attribute.SITE, Attribute.FROM, Attribute.TO, Attribute.LEVEL, Attribute.EDGE_ID);

  private record Column(int index, String heading, Unit unit) {}

  private final TableRow header;
  private final List<TableRow> rows;
  private final Map<Attribute, Column> columns;
  private final DecimalMarks decimals;

  /** The header's cells need not come from the file. */
  HeadedTable(TableRow header, List<TableRow> rows, List<Attribute> meanings) {
    this.header = header;
    this.rows = rows;
    columns = columns(header, meanings);
    decimals =
        new DecimalMarks(
            columns.entrySet().stream()
                .filter(column -> !NAMES.contains(column.getKey()))
                .flatMap(column -> rows.stream().map(row -> row.cell(column.getValue().index()))));
  }

  /**
   * The table under the first row whose headings have enough of the meanings.
   *
   * @param guess may put usual headings in the place of a row's own, given the rows below it
   */
  static Optional<HeadedTable> find(
      List<CellGrid> grids,
      List<Attribute> meanings,
      Predicate<Set<Attribute>> isEnough,
      BiFunction<TableRow, List<TableRow>, TableRow> guess,
      ImportNotes notes) {
    for (CellGrid grid : grids) {
      List<TableRow> head = grid.head();
      for (int i = 0; i < head.size(); i++) {
        TableRow header = guess.apply(head.get(i), head.subList(i + 1, head.size()));
        if (isEnough.test(columns(header, meanings).keySet())) {
          noteGuesses(head.get(i), header, notes);
          TableRow own = head.get(i);
          List<TableRow> rows =
              grid.rows().stream()
                  .skip(i + 1)
                  .filter(row -> !row.cells().equals(own.cells()))
                  .toList();
          return Optional.of(new HeadedTable(header, rows, meanings));
        }
      }
    }
    return Optional.empty();
  }

  private static void noteGuesses(TableRow own, TableRow guessed, ImportNotes notes) {
    for (int i = 0; i < own.cells().size(); i++) {
      if (!own.cell(i).equals(guessed.cell(i))) {
        notes.add(
            "took the column "
                + Spelling.quote(own.cell(i))
                + " for "
                + Spelling.quote(guessed.cell(i)));
      }
    }
  }

  private static Map<Attribute, Column> columns(TableRow header, List<Attribute> meanings) {
    Map<Attribute, Column> columns = new EnumMap<>(Attribute.class);
    for (Attribute meaning : meanings) {
      IntStream.range(0, header.cells().size())
          .boxed()
          .flatMap(
              i ->
                  meaning
                      .unit(header.cell(i))
                      .map(unit -> new Column(i, header.cell(i), unit))
                      .stream())
          .filter(
              column -> columns.values().stream().noneMatch(used -> used.index() == column.index()))
          .min(Comparator.comparingInt(column -> meaning.rank(column.heading())))
          .ifPresent(column -> columns.put(meaning, column));
    }
    return columns;
  }

  boolean has(Attribute meaning) {
    return columns.containsKey(meaning);
  }

  List<TableRow> rows() {
    return rows;
  }

  /** Notes the columns that go unused, and refuses one that repeats or nearly is a used one. */
  void checkColumns(List<Attribute> meanings, ImportNotes notes) {
    List<String> absent =
        meanings.stream().filter(meaning -> !has(meaning)).map(Attribute::usualName).toList();
    for (int i = 0; i < header.cells().size(); i++) {
      int index = i;
      String heading = header.cell(i);
      if (heading.isEmpty() || columns.values().stream().anyMatch(used -> used.index() == index)) {
        continue;
      }
      if (columns.values().stream()
          .anyMatch(used -> Spelling.fold(used.heading()).equals(Spelling.fold(heading)))) {
        throw header
            .place()
            .error("the column " + Spelling.quote(heading) + " is given twice; keep one");
      }
      notes.add(
          "ignored the column " + Spelling.quote(heading) + Spelling.suggest(heading, absent));
    }
  }

  Attributes read(TableRow row) {
    if (row.cells().size() > header.cells().size()) {
      throw row.place()
          .error(
              "this row has %s cells under %s headings; put quotes around a name or a number that holds a comma"
                  .formatted(row.cells().size(), header.cells().size()));
    }
    Attributes attributes = new Attributes();
    columns.forEach(
        (meaning, column) -> attributes.put(meaning, cell(row, meaning, column), column.unit()));
    return attributes;
  }

  private Node cell(TableRow row, Attribute meaning, Column column) {
    String text = row.cell(column.index());
    return NAMES.contains(meaning)
        ? Node.of(text, row.place(), meaning.usualName())
        : decimals.number(text, row.place(), meaning.usualName());
  }
}
