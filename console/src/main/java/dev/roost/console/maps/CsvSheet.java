package dev.roost.console.maps;

import dev.roost.console.maps.CsvRows.Row;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A CSV file as a spreadsheet saves it: with any delimiter, and perhaps titles over its header. */
final class CsvSheet {

  private static final Set<Attribute> NAMES =
      EnumSet.of(Attribute.SITE, Attribute.FROM, Attribute.TO);
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[\\d.]+,\\d+\\h?%?");
  private static final Pattern ONE_GROUP = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}\\h?%?");

  private record Column(int index, String heading, double factor) {}

  private final Row header;
  private final List<Row> rows;
  private final Map<Attribute, Column> columns;
  private final boolean hasDecimalCommas;

  /** The header's cells need not come from the file. */
  CsvSheet(Row header, List<Row> rows, List<Attribute> meanings) {
    this.header = header;
    this.rows = rows.stream().filter(row -> !row.cells().equals(header.cells())).toList();
    columns = columns(header, meanings);
    hasDecimalCommas =
        columns.entrySet().stream()
            .filter(column -> !NAMES.contains(column.getKey()))
            .flatMap(column -> rows.stream().map(row -> row.cell(column.getValue().index())))
            .anyMatch(
                cell ->
                    DECIMAL_COMMA.matcher(cell).matches() && !ONE_GROUP.matcher(cell).matches());
  }

  /** The table under the first row whose headings have enough of the meanings. */
  static Optional<CsvSheet> find(
      String text, String source, List<Attribute> meanings, Predicate<Set<Attribute>> isEnough) {
    for (char delimiter : CsvRows.DELIMITERS) {
      List<Row> head = CsvRows.head(text, source, delimiter);
      for (int i = 0; i < head.size(); i++) {
        if (isEnough.test(columns(head.get(i), meanings).keySet())) {
          List<Row> rows = CsvRows.all(text, source, delimiter);
          return Optional.of(new CsvSheet(head.get(i), rows.subList(i + 1, rows.size()), meanings));
        }
      }
    }
    return Optional.empty();
  }

  private static Map<Attribute, Column> columns(Row header, List<Attribute> meanings) {
    Map<Attribute, Column> columns = new EnumMap<>(Attribute.class);
    for (Attribute meaning : meanings) {
      IntStream.range(0, header.cells().size())
          .boxed()
          .flatMap(
              i ->
                  meaning
                      .factor(header.cell(i))
                      .map(factor -> new Column(i, header.cell(i), factor))
                      .stream())
          .min(Comparator.comparingInt(column -> meaning.rank(column.heading())))
          .ifPresent(column -> columns.put(meaning, column));
    }
    return columns;
  }

  boolean has(Attribute meaning) {
    return columns.containsKey(meaning);
  }

  List<Row> rows() {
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

  Attributes read(Row row) {
    if (row.cells().size() > header.cells().size()) {
      throw row.place()
          .error(
              "this row has %s cells under %s headings; put quotes around a name or a number that holds a comma"
                  .formatted(row.cells().size(), header.cells().size()));
    }
    Attributes attributes = new Attributes();
    columns.forEach(
        (meaning, column) -> attributes.put(meaning, cell(row, meaning, column), column.factor()));
    return attributes;
  }

  /** The other numbers of the table tell whether 1,250 is a fraction, and cast doubt on 1.250. */
  private Node cell(Row row, Attribute meaning, Column column) {
    String text = row.cell(column.index());
    if (hasDecimalCommas && !NAMES.contains(meaning) && ONE_GROUP.matcher(text).matches()) {
      if (text.contains(".")) {
        throw row.place()
            .error(
                Spelling.quote(text)
                    + " has a point where other numbers have a decimal comma; write "
                    + text.replace(".", "")
                    + " or "
                    + text.replace('.', ','));
      }
      text = text.replace(',', '.');
    }
    return Node.of(text, row.place(), meaning.usualName());
  }
}
