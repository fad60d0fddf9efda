package dev.roost.console.operate;

import dev.roost.document.Spelling;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts what robots say into words for a terminal. */
final class RobotText {
  private static final int MAX_NAMES = 8;

  private RobotText() {}

  /** The first few names, and how many more there are. */
  static String some(List<String> names) {
    return printable(Spelling.some(names, MAX_NAMES));
  }

  /** Names come off the network, and must not steer the terminal. */
  static String printable(String name) {
    return name.replaceAll("\\p{Cc}", "?");
  }

  /** For robots that are behind: their alert does not travel with its reason. */
  static Optional<String> customLawHint(Mission revision) {
    return revision.law() instanceof LawSpec.Custom custom
        ? Optional.of(
            "a robot refuses this revision if it lacks the law '%s', or if that law refuses the mission; its journal says which"
                .formatted(custom.name()))
        : Optional.empty();
  }

  static String of(Alert alert) {
    return alert.name().replace("ALERT_", "").toLowerCase(Locale.ROOT);
  }

  /** The alert that has this name. */
  static Alert alert(String name) {
    return Arrays.stream(Alert.values())
        .filter(each -> of(each).equals(name))
        .findFirst()
        .orElseThrow();
  }

  static String of(Duty duty) {
    return duty.name().replace("DUTY_", "").toLowerCase(Locale.ROOT);
  }
}
