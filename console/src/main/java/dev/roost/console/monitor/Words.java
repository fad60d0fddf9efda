package dev.roost.console.monitor;

import dev.roost.document.Spelling;
import java.util.List;
import java.util.Locale;

/** Spells constants and lists for the page and the metrics. */
final class Words {
  private static final int MAX_NAMES = 3;

  private Words() {}

  /** Such as {@code low_battery}. */
  static String label(Enum<?> constant) {
    return constant.name().replaceFirst("^(ALERT|DUTY)_", "").toLowerCase(Locale.ROOT);
  }

  /** Such as {@code low battery}. */
  static String spaced(Enum<?> constant) {
    return label(constant).replace('_', ' ');
  }

  /** The first few names, and how many more there are. */
  static String some(List<String> names) {
    return Spelling.some(names, MAX_NAMES);
  }
}
