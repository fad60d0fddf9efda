package dev.roost.console.maps;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook's number format, which alone tells a time, a date or a unit from a plain number. */
final class CellFormat {
  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final int LAST_DAY = 2_958_465;

  /** Colours, conditions, locales, padding and fill. */
  private static final Pattern LAYOUT = Pattern.compile("\\[(?![hms]++])[^\\]]*+]|[_*].");

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\\\.");
  private static final Pattern PLAIN = Pattern.compile("[0#?@]|general|standard|boolean");
  private static final Pattern DATE = Pattern.compile("y|mmm|^[^hs]*(d[^hs]*m|m[^hs]*d)[^hs]*$");
  private static final Pattern UNIT =
      Pattern.compile("(?:[0#?]|general)[ \"\\\\]*+([a-z/\\\\]++)[. \"\\\\]*+$");

  /** The letters that stand for digits and for parts of a date. */
  private final String codes;

  /** The unit after the number, or else empty. */
  private final String unit;

  /** A built-in format has only an id, unless the library knows its pattern. */
  CellFormat(@Nullable Integer id, @Nullable String pattern) {
    String all =
        (pattern != null ? pattern : builtIn(id == null ? 0 : id)).toLowerCase(Locale.ROOT);
    String bare = LAYOUT.matcher(LITERAL.matcher(all).replaceAll("")).replaceAll("");
    codes = firstSection(bare).replaceAll("(?<=[s\\]])[.,]0++", "");
    unit =
        UNIT.matcher(firstSection(LAYOUT.matcher(all).replaceAll("")))
            .results()
            .map(found -> found.group(1).replace("\\", ""))
            .filter(
                word ->
                    Unit.OF_TIMES.containsKey(word)
                        || Unit.OF_LENGTHS.containsKey(word)
                        || Unit.OF_SPEEDS.containsKey(word))
            .findFirst()
            .orElse("");
  }

  /** Whoever types 1:30 for a minute and a half gets this format, and an hour and a half. */
  boolean showsHoursAndMinutes() {
    return codes.matches("\\[?h++]?:m++[^s]*+");
  }

  /** The number as the readers of tables understand it. A workbook keeps times in days. */
  String text(double number, boolean countsFrom1904) {
    if (PLAIN.matcher(codes).find() || !codes.matches(".*[ydhms].*")) {
      String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      return unit.isEmpty() ? digits : digits + " " + unit;
    }
    if (DATE.matcher(codes).find() && number >= 1 && number <= LAST_DAY) {
      LocalDate dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      return dayZero.plusDays((long) number).toString();
    }
    return Math.round(number * MILLIS_PER_DAY) + " ms";
  }

  /** The formats of ECMA-376 for dates and times, with those of East Asian and Thai editions. */
  private static String builtIn(int id) {
    if (id == 18 || id == 20 || id == 32 || id == 75) {
      return "h:mm";
    }
    if (id == 19
        || id == 21
        || id == 33
        || (id >= 45 && id <= 47)
        || id == 76
        || (id >= 78 && id <= 80)) {
      return "h:mm:ss";
    }
    boolean isDate =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    return isDate ? "yyyy-mm-dd" : "general";
  }

  private static String firstSection(String format) {
    return format.split(";", -1)[0];
  }
}
