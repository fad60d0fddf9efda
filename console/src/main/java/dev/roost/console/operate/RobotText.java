package dev.roost.console.operate;

import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts what robots say into words for a terminal. */
final class RobotText {
  private static final int MAX_NAMES = 8;

  private RobotText() {}

  /** The first few names, and how many more there are. */
  static String some(List<String> names) {
    String first =
        names.stream().limit(MAX_NAMES).map(RobotText::printable).collect(Collectors.joining(", "));
    return names.size() > MAX_NAMES
        ? first + " and " + (names.size() - MAX_NAMES) + " more"
        : first;
  }

  /** Names come off the network, and must not steer the terminal. */
  static String printable(String name) {
    return name.replaceAll("\\p{Cc}", "?");
  }

  static String of(Alert alert) {
    return alert.name().replace("ALERT_", "").toLowerCase(Locale.ROOT);
  }

  static String of(Duty duty) {
    return duty.name().replace("DUTY_", "").toLowerCase(Locale.ROOT);
  }
}
