package dev.roost.document;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes maps, lists, strings, numbers and booleans the way a person would: on one line where that
 * fits. Any YAML 1.1 or 1.2 parser reads back the same strings and the same doubles.
 */
public final class Yaml {
  private static final int LINE_WIDTH = 100;
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_./ -]*+(?<! )");
  private static final Set<String> KEYWORDS =
      Set.of("null", "true", "false", "yes", "no", "on", "off", "y", "n");

  private Yaml() {}

  /** One line or more for each entry. */
  public static String block(Map<?, ?> map) {
    StringBuilder out = new StringBuilder();
    appendEntries(map, "", "", out);
    return out.toString();
  }

  /** The value on one line. */
  public static String flow(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Yaml::flow).collect(joining(", ", "[", "]"));
    }
    return scalar(value);
  }

  public static String scalar(Object value) {
    if (value instanceof String text) {
      boolean isPlain =
          PLAIN.matcher(text).matches() && !KEYWORDS.contains(text.toLowerCase(Locale.ROOT));
      return isPlain ? text : quoted(text);
    }
    if (value instanceof Double number) {
      return number(number);
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    throw new IllegalArgumentException("YAML has no form for " + value.getClass());
  }

  private static void appendEntries(Map<?, ?> map, String first, String indent, StringBuilder out) {
    String lead = first;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      append(lead + flow(entry.getKey()) + ":", entry.getValue(), indent + "  ", out);
      lead = indent;
    }
  }

  private static void append(String lead, Object value, String indent, StringBuilder out) {
    String line = lead + " " + flow(value);
    boolean isItem = lead.endsWith("-");
    if (line.length() > LINE_WIDTH && value instanceof Map<?, ?> map && !map.isEmpty()) {
      out.append(isItem ? "" : lead + "\n");
      appendEntries(map, isItem ? lead + " " : indent, indent, out);
    } else if (line.length() > LINE_WIDTH && value instanceof List<?> list && isNested(list)) {
      out.append(lead).append('\n');
      list.forEach(item -> append(indent + "-", item, indent + "  ", out));
    } else {
      out.append(line).append('\n');
    }
  }

  private static boolean isNested(List<?> list) {
    return list.stream().anyMatch(item -> item instanceof Map || item instanceof List);
  }

  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? ".inf" : "-.inf";
    }
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-6 && size < 1e15)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value).replace("E-", "e-").replace("E", "e+");
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        out.append('\\').appendCodePoint(c);
      } else if (c == ' ' || isVisible(c)) {
        out.appendCodePoint(c);
      } else {
        out.append(String.format(Locale.ROOT, c > 0xFFFF ? "\\U%08X" : "\\u%04X", c));
      }
    }
    return out.append('"').toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
      default -> !Spelling.isBlank(c);
    };
  }
}
