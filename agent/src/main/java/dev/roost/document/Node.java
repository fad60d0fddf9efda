package dev.roost.document;

import dev.roost.InputException;
import dev.roost.graph.SiteGraph;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A value in a user's file: a scalar, a list or a mapping. A scalar has no type until it is asked
 * for one, so {@code no}, {@code 01} and {@code 1e3} are as good names as any. Whatever is not what
 * it is asked for throws an {@link InputException} that names its file and line.
 */
public abstract sealed class Node permits Scalar, Sequence, Mapping {
  private static final Set<String> INFINITY = Set.of(".inf", "inf", "infinity", "+.inf");

  private final SourceLine place;

  /** A key of a mapping, exactly as typed, and its value. */
  public record Entry(Node key, Node value) {
    public String name() {
      return key.text();
    }
  }

  Node(SourceLine place) {
    this.place = place;
  }

  /** A scalar from elsewhere than YAML, such as a table's cell. It is null only if empty. */
  public static Node of(String text, SourceLine place, String label) {
    return new Scalar(place, label, text, text.isEmpty(), false);
  }

  public final boolean isScalar() {
    return this instanceof Scalar;
  }

  public final boolean isList() {
    return this instanceof Sequence;
  }

  public final boolean isMapping() {
    return this instanceof Mapping;
  }

  /** Whether this is left empty, or is a bare {@code null} or {@code ~}. */
  public boolean isNull() {
    return false;
  }

  /** Whether this is null, or a scalar with nothing but blanks in its quotes. */
  public final boolean isBlank() {
    return isNull() || (this instanceof Scalar scalar && Spelling.trim(scalar.raw()).isEmpty());
  }

  public final boolean isInfinity() {
    return isScalar() && !isBlank() && INFINITY.contains(text().toLowerCase(Locale.ROOT));
  }

  /** Exactly as typed, and never empty. */
  public String text() {
    throw expected("a single value");
  }

  /** Empty if this is null. */
  public List<Node> items() {
    if (isNull()) {
      return List.of();
    }
    throw expected("a list, such as [a, b]");
  }

  /** The items of a short list in which {@code [1,5, 2,5]} may be two numbers. */
  public List<Node> tuple(int mostItems) {
    return items();
  }

  /** In the file's order. Empty if this is null. */
  public List<Entry> entries() {
    if (isNull()) {
      return List.of();
    }
    throw expected("keys with values, such as {key: value}");
  }

  /** The values of a mapping that may have no keys but these. */
  public final Fields fields(String... known) {
    return new Fields(this, List.of(known));
  }

  /** The value of one key, in any letter case, unless it is absent or null. */
  public final Optional<Node> find(String key) {
    String folded = Spelling.fold(key);
    return entries().stream()
        .filter(entry -> entry.name().equals(key))
        .findFirst()
        .or(
            () ->
                entries().stream()
                    .filter(entry -> Spelling.fold(entry.name()).equals(folded))
                    .findFirst())
        .map(Entry::value)
        .filter(value -> !value.isNull());
  }

  public final Node require(String key) {
    return find(key).orElseThrow(() -> missing(key));
  }

  /** A finite number. It may have a decimal comma or a percent sign. */
  public final double number() {
    return finite(parse(Numerals::decimal));
  }

  public final double nonNegative() {
    return atLeastZero(number());
  }

  public final double positive() {
    double value = number();
    if (value <= 0) {
      throw error(subject() + " must be above 0");
    }
    return value;
  }

  /** A time of at least 0, in seconds unless it ends in ms, min or h. */
  public final double seconds() {
    return atLeastZero(finite(parse(Numerals::seconds)));
  }

  public final int integer(int min, int max) {
    return (int) wholeNumber(min, max);
  }

  public final long wholeNumber(long min, long max) {
    BigDecimal value = parse(Numerals::whole);
    if (value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0
        || value.stripTrailingZeros().scale() > 0) {
      throw error(subject() + " must be a whole number from " + min + " to " + max);
    }
    return value.longValue();
  }

  public final boolean flag() {
    return switch (Spelling.fold(text())) {
      case "true", "yes", "y", "on", "1", "x", "wahr", "ja" -> true;
      case "false", "no", "n", "off", "0", "falsch", "nein" -> false;
      default -> throw error(subject() + " must be true or false");
    };
  }

  /** The one of these words that this is, in any letter case. */
  public final String choice(String what, List<String> words) {
    String text = text();
    if (words.contains(text)) {
      return text;
    }
    String folded = Spelling.fold(text);
    return words.stream()
        .filter(word -> Spelling.fold(word).equals(folded))
        .findFirst()
        .orElseThrow(() -> error(Spelling.unknown(what, text, words)));
  }

  /** The index of the site that this names, however its accents are encoded. */
  public final int site(SiteGraph graph) {
    int site = graph.indexOf(text());
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      site =
          site >= 0 ? site : graph.indexOf(Normalizer.normalize(Spelling.appearance(text()), form));
    }
    if (site < 0) {
      String fix =
          text().startsWith("#")
              ? "; put quotes around it under 'sites' too, or that line is a comment"
              : Spelling.suggest(text(), graph.sites());
      throw error(
          "unknown site "
              + Spelling.quote(text())
              + (fix.isEmpty() ? "; use a name from the mission's sites" : fix));
    }
    return site;
  }

  public final SourceLine place() {
    return place;
  }

  public final String locate(String message) {
    return place.locate(message);
  }

  public final InputException error(String message) {
    return place.error(message);
  }

  /** This value as a message shows it. */
  abstract String subject();

  final InputException missing(String key) {
    return error("'" + key + "' is missing here; add it");
  }

  final InputException expected(String what) {
    return error("expected " + what + ", but found " + subject());
  }

  private BigDecimal parse(Function<String, BigDecimal> numeral) {
    if (!isScalar()) {
      throw expected("a number");
    }
    try {
      return numeral.apply(text());
    } catch (NumberFormatException e) {
      throw error(subject() + " " + e.getMessage());
    }
  }

  private double finite(BigDecimal exact) {
    // BigDecimal.doubleValue() may be a bit off before Java 21.
    double value = Double.parseDouble(exact.toString());
    if (Double.isInfinite(value)) {
      throw error(subject() + " is too large");
    }
    return value;
  }

  private double atLeastZero(double value) {
    if (value < 0) {
      throw error(subject() + " is negative; use 0 or more");
    }
    return value;
  }
}
