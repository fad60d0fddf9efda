package dev.roost.console.maps;

import dev.roost.document.DocumentLimits;
import dev.roost.document.SourceLine;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV into rows of trimmed cells, and leaves out the blank rows. */
final class CsvRows {
  /** The comma is last, since it may also be part of a number or a name. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  private static final int MAX_LINE_LENGTH = 1 << 16;

  private CsvRows() {}

  /** The text as each of the delimiters would split it. */
  static List<CellGrid> grids(String text, String source) {
    DocumentLimits.estimate(text, source, "\n", 2);
    DELIMITERS.forEach(any -> DocumentLimits.estimate(text, source, any.toString(), 1));
    refuseLongLines(text, source);
    return DELIMITERS.stream().map(delimiter -> grid(text, source, delimiter)).toList();
  }

  /** The text in columns that are set apart by spaces, as programs print a matrix. */
  static CellGrid spacedGrid(String text, String source) {
    return grid(text.replaceAll("(?m)^ ++", "").replaceAll(" ++", "\t"), source, '\t');
  }

  private static CellGrid grid(String text, String source, char delimiter) {
    List<TableRow> head = new ArrayList<>();
    split(text, source, delimiter, CellGrid.HEAD_ROWS, head);
    return new CellGrid(head, () -> all(text, source, delimiter));
  }

  private static List<TableRow> all(String text, String source, char delimiter) {
    List<TableRow> rows = new ArrayList<>();
    Optional<SourceLine> openQuote = split(text, source, delimiter, Integer.MAX_VALUE, rows);
    if (openQuote.isPresent()) {
      throw openQuote.get().error("a quote opens here and is never closed; close it, or remove it");
    }
    return rows;
  }

  /** Fills {@code rows}, and returns the place of a quote that is never closed. */
  private static Optional<SourceLine> split(
      String text, String source, char delimiter, int mostRows, List<TableRow> rows) {

    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(false)
            .get();
    DocumentLimits limits = new DocumentLimits();
    SourceLine place = new SourceLine(source, 1);
    try (CSVParser parser = format.parse(new StringReader(text))) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < mostRows && records.hasNext(); ) {
        List<String> cells = records.next().toList();
        limits.count(cells.size(), place);
        TableRow.of(cells, place).ifPresent(rows::add);
        place = new SourceLine(source, (int) parser.getCurrentLineNumber() + 1);
      }
    } catch (IOException | UncheckedIOException e) {
      return Optional.of(place);
    }
    return Optional.empty();
  }

  /** The parser holds a whole row at once. */
  private static void refuseLongLines(String text, String source) {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline;
      if (end - start > MAX_LINE_LENGTH) {
        throw new SourceLine(source, line)
            .error(
                "this row is longer than the limit of "
                    + MAX_LINE_LENGTH
                    + " characters; is the file a table?");
      }
      start = end + 1;
    }
  }
}
