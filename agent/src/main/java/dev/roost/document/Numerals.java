package dev.roost.document;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as people type them, whatever the machine's locale. A {@link NumberFormatException}
 * carries the rest of a sentence about the text, such as "is not a number".
 */
public final class Numerals {
  private static final int MAX_LENGTH = 400;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<whole>[-+]?[1-9]\\d{0,2}(?<mark>[.,_'’\\h])\\d{3}(\\k<mark>\\d{3})*)"
              + "((?!\\k<mark>)[.,](?<fraction>\\d+))?");
  private static final Pattern TIME = Pattern.compile("(.*\\d)\\h*(ms|s|sec|min|h)");
  private static final Map<String, String> UNIT_SECONDS =
      Map.of("ms", "0.001", "s", "1", "sec", "1", "min", "60", "h", "3600");

  private Numerals() {}

  public static BigDecimal decimal(String typed) {
    String text = clean(typed);
    return text.endsWith("%")
        ? bare(Spelling.trim(text.substring(0, text.length() - 1))).scaleByPowerOfTen(-2)
        : bare(text);
  }

  /** In a whole number, the comma of 1,000 can only group thousands. */
  static BigDecimal whole(String typed) {
    String text = clean(typed);
    if (!ONE_GROUP.matcher(text).matches()) {
      return bare(text);
    }
    if (text.contains(".")) {
      throw ambiguous(text);
    }
    return new BigDecimal(text.replace(",", ""));
  }

  static BigDecimal seconds(String typed) {
    String text = clean(typed);
    Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
    return time.matches()
        ? bare(time.group(1)).multiply(new BigDecimal(UNIT_SECONDS.get(time.group(2))))
        : bare(text);
  }

  private static String clean(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw new NumberFormatException("is too long for a number");
    }
    return Spelling.trim(typed).replace('−', '-');
  }

  private static BigDecimal bare(String text) {
    if (PLAIN.matcher(text).matches()) {
      return new BigDecimal(text);
    }
    if (ONE_GROUP.matcher(text).matches()) {
      throw ambiguous(text);
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      String whole = grouped.group("whole").replace(grouped.group("mark"), "");
      String fraction = grouped.group("fraction");
      return new BigDecimal(fraction == null ? whole : whole + "." + fraction);
    }
    String pointed = text.replace(',', '.');
    if (PLAIN.matcher(pointed).matches()) {
      return new BigDecimal(pointed);
    }
    throw new NumberFormatException("is not a number; write one such as 12 or 0.25");
  }

  private static NumberFormatException ambiguous(String text) {
    String thousands = text.replaceAll("[.,]", "");
    String fraction = new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
    return new NumberFormatException(
        "could mean " + thousands + " or " + fraction + "; write the one that you mean");
  }
}
