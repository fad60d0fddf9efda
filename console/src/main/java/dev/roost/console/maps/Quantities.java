package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values that state their own unit, such as "2 km", "1 min 30 s", "PT90S" and "0:01:30". */
final class Quantities {
  private static final int MAX_LENGTH = 100;
  private static final Pattern TERM =
      Pattern.compile("([.,]?\\d(?:[\\d.,'’ ]*\\d)?+(?:e[-+]?\\d++)?+) ?([a-z/]++)\\.?,? ?");
  private static final Pattern TERMS = Pattern.compile("(?:[-+]|pt)?(?:" + TERM + ")++");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<days>\\d++) days?,? )?(?<first>\\d++):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?"
              + "(?<fraction>[.,]\\d++)? ?(?<suffix>am|h|min)?");
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private Quantities() {}

  /** With full-width letters, digits and brackets, and unusual spaces, as their plain forms. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
  }

  /** Capitals do not count here, since "3H" is more likely the name of an aisle. */
  static boolean isTime(String cell) {
    return CLOCK.matcher(lower(cell)).matches()
        || terms(cell.startsWith("PT") ? lower(cell) : plain(cell), Unit.OF_TIMES).isPresent();
  }

  static boolean isLength(String cell) {
    return terms(plain(cell), Unit.OF_LENGTHS).isPresent();
  }

  /** The value in metres or seconds, if it is a sum of numbers with these units. */
  static Optional<BigDecimal> sum(Node value, Map<String, Unit> units, String label) {
    String text = lower(value.text());
    return terms(text, units)
        .map(
            terms ->
                terms.stream()
                    .map(
                        term ->
                            times(
                                Node.of(term.group(1), value.place(), label),
                                units.getOrDefault(term.group(2), Unit.UNSTATED)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add))
        .map(sum -> text.startsWith("-") ? sum.negate() : sum);
  }

  static BigDecimal times(Node number, Unit unit) {
    return BigDecimal.valueOf(number.number()).multiply(BigDecimal.valueOf(unit.factor()));
  }

  /** The seconds, if the value is written as a clock shows it. */
  static Optional<BigDecimal> clock(Node value, Unit ofHeading) {
    Matcher clock = CLOCK.matcher(lower(value.text()));
    if (value.text().length() > MAX_LENGTH || !clock.matches()) {
      return Optional.empty();
    }
    BigDecimal first = new BigDecimal(clock.group("first"));
    if ("am".equals(clock.group("suffix")) && first.intValue() == 12) {
      first = BigDecimal.ZERO; // Spreadsheets save 0:01:30 as 12:01:30 AM.
    }
    BigDecimal seconds = first.multiply(SIXTY).add(new BigDecimal(clock.group("second")));
    if (clock.group("third") != null) {
      seconds = seconds.multiply(SIXTY).add(new BigDecimal(clock.group("third")));
    } else if (beginsWithHours(clock, value, ofHeading)) {
      seconds = seconds.multiply(SIXTY);
    }
    if (clock.group("fraction") != null) {
      seconds = seconds.add(new BigDecimal(clock.group("fraction").replace(',', '.')));
    }
    if (clock.group("days") != null) {
      seconds = seconds.add(new BigDecimal(clock.group("days")).multiply(new BigDecimal(86_400)));
    }
    return Optional.of(seconds);
  }

  private static boolean beginsWithHours(Matcher twoFields, Node value, Unit ofHeading) {
    if (twoFields.group("fraction") != null) {
      return false;
    }
    if (twoFields.group("suffix") != null) {
      return !twoFields.group("suffix").equals("min");
    }
    if (ofHeading.kind() == Unit.Kind.UNSTATED) {
      throw value.error(
          Spelling.quote(value.text())
              + " could be minutes and seconds, or hours and minutes; use the heading"
              + " 'time (mm:ss)' or 'time (hh:mm)'");
    }
    return ofHeading.factor() >= 3600;
  }

  private static Optional<List<MatchResult>> terms(String text, Map<String, Unit> units) {
    if (text.length() > MAX_LENGTH || !TERMS.matcher(text).matches()) {
      return Optional.empty();
    }
    return Optional.of(TERM.matcher(text).results().toList())
        .filter(terms -> terms.stream().allMatch(term -> units.containsKey(term.group(2))));
  }

  private static String lower(String text) {
    return plain(text).toLowerCase(Locale.ROOT);
  }
}
