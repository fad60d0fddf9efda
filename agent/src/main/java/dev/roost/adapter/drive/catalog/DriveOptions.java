package dev.roost.adapter.drive.catalog;

import dev.roost.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code key=value} words of a drive setting. No message repeats a value that may be secret.
 */
final class DriveOptions {
  private final String drive;
  private final Map<String, String> values = new HashMap<>();

  DriveOptions(String drive, List<String> words, List<String> keys) {
    this.drive = drive;
    for (String word : words) {
      int equals = word.indexOf('=');
      String written = equals < 0 ? word : word.substring(0, equals);
      String key = written.toLowerCase(Locale.ROOT).replace('-', '_');
      if (equals < 0 || !keys.contains(key)) {
        throw new InputException(
            "the %s drive does not take '%s'; its options, each as key=value, are %s"
                .formatted(drive, written, String.join(", ", keys)));
      }
      if (values.put(key, word.substring(equals + 1)) != null) {
        throw new InputException("the drive setting gives " + key + " twice; remove one");
      }
    }
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  String required(String key, String example) {
    return text(key)
        .orElseThrow(
            () ->
                new InputException(
                    "the %s drive needs a %s; add one such as %s=%s"
                        .formatted(drive, key, key, example)));
  }

  <E extends Enum<E>> E choice(String key, E fallback) {
    List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
    String text = text(key).orElse(fallback.name());
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "the %s drive has no %s '%s'; use one of %s"
                        .formatted(drive, key, text, choices.toString().toLowerCase(Locale.ROOT))));
  }

  Duration seconds(String key, double fallback, String min, String max) {
    return Duration.ofMillis(Math.round(1000 * number(key, fallback, min, max)));
  }

  double number(String key, double fallback, String min, String max) {
    String text = values.get(key);
    if (text == null) {
      return fallback;
    }
    if (text.matches("\\d{1,9}(\\.\\d{1,9})?")) {
      BigDecimal value = new BigDecimal(text);
      if (value.compareTo(new BigDecimal(min)) >= 0 && value.compareTo(new BigDecimal(max)) <= 0) {
        return value.doubleValue();
      }
    }
    throw new InputException(
        "the %s drive cannot use %s=%s; give a number from %s to %s"
            .formatted(drive, key, text, min, max));
  }
}
