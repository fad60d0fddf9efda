package dev.roost.mission;

import dev.roost.document.Node;
import dev.roost.document.Yaml;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The {@code parameters} of a custom law. Values stay the text that was typed, since only the law
 * knows their types, and a console must pass them on whole without having the law.
 */
final class LawParameterFormat {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  private LawParameterFormat() {}

  static Map<String, Object> read(Node parameters) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Node.Entry entry : parameters.entries()) {
      values.put(name(entry), readValue(entry.value()));
    }
    return values;
  }

  private static Object readValue(Node value) {
    if (value.isList()) {
      return value.items().stream().map(Node::text).toList();
    }
    if (!value.isMapping()) {
      return value.text();
    }
    Map<String, String> texts = new LinkedHashMap<>();
    value.entries().forEach(entry -> texts.put(name(entry), entry.value().text()));
    return texts;
  }

  private static String name(Node.Entry entry) {
    if (entry.name().contains(":") && entry.value().isNull()) {
      throw entry.key().error("a key needs a space after its colon");
    }
    return MissionLimits.name(entry.key());
  }

  /** An unchangeable copy, with every number and flag as text. */
  static Map<String, Object> asTexts(Map<?, ?> parameters) {
    return convert(parameters, String::valueOf);
  }

  static Map<String, Object> write(Map<String, Object> parameters) {
    return convert(parameters, text -> unquoted(text.toString()));
  }

  /** A number or flag, if YAML would write that as this very text. */
  private static Object unquoted(String text) {
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    boolean isNumber =
        NUMBER.matcher(text).matches() && Yaml.scalar(Double.valueOf(text)).equals(text);
    return isNumber ? Double.valueOf(text) : text;
  }

  private static Map<String, Object> convert(Map<?, ?> values, Function<Object, Object> single) {
    Map<String, Object> converted = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            converted.put(
                key.toString(),
                value instanceof Map<?, ?> map
                    ? convert(map, single)
                    : value instanceof List<?> list
                        ? list.stream().map(single).toList()
                        : single.apply(value)));
    return Collections.unmodifiableMap(converted);
  }
}
