package dev.roost.console.maps;

import dev.roost.document.DocumentLimits;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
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
  static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  private static final int HEAD_ROWS = 30;
  private static final int MAX_LINE_LENGTH = 1 << 16;

  /** Its last cell is not empty. */
  record Row(List<String> cells, SourceLine place) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private CsvRows() {}

  /** The first rows, up to any fault, for guessing the delimiter and finding the header. */
  static List<Row> head(String text, String source, char delimiter) {
    DocumentLimits.estimate(text, source, "\n", 2);
    DELIMITERS.forEach(any -> DocumentLimits.estimate(text, source, any.toString(), 1));
    refuseLongLines(text, source);
    List<Row> rows = new ArrayList<>();
    split(text, source, delimiter, HEAD_ROWS, rows);
    return rows;
  }

  static List<Row> all(String text, String source, char delimiter) {
    List<Row> rows = new ArrayList<>();
    Optional<SourceLine> openQuote = split(text, source, delimiter, Integer.MAX_VALUE, rows);
    if (openQuote.isPresent()) {
      throw openQuote.get().error("a quote opens here and is never closed; close it, or remove it");
    }
    return rows;
  }

  /** Fills {@code rows}, and returns the place of a quote that is never closed. */
  private static Optional<SourceLine> split(
      String text, String source, char delimiter, int mostRows, List<Row> rows) {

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
        List<String> cells = new ArrayList<>(records.next().stream().map(Spelling::trim).toList());
        limits.count(cells.size(), place);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(List.copyOf(cells), place));
        }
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
