package dev.roost.console.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes a table in which no name can turn into a formula when a spreadsheet opens it. */
public final class CsvTable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|\\s*[=+\\-@＝＋－＠]");

  private final CSVPrinter printer;

  /** Writes the header at once. The caller closes {@code out}. */
  public CsvTable(Appendable out, String... columns) throws IOException {
    FORMAT.printRecord(out, (Object[]) columns);
    printer = FORMAT.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get().print(out);
  }

  /** Numbers go bare, null and NaN as empty cells, and all else as quoted, guarded text. */
  public void row(@Nullable Object... cells) throws IOException {
    for (Object cell : cells) {
      printer.print(printable(cell));
    }
    printer.println();
  }

  /** Puts an apostrophe before text that a spreadsheet would evaluate. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static @Nullable Object printable(@Nullable Object cell) {
    if (cell instanceof Double number) {
      if (!Double.isFinite(number)) {
        return null;
      }
      return new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
    return cell == null || cell instanceof Number ? cell : guard(cell.toString());
  }
}
