package dev.roost.mission;

import dev.roost.Internal;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.Optional;

/** The most that a mission file may hold. */
@Internal
public final class MissionLimits {
  public static final int MAX_SITES = 50_000;
  public static final int MAX_EDGES = 500_000;
  public static final int MAX_ROBOTS = 100_000_000;

  public static final int MAX_MISSING_SECONDS = 86_400;

  /** Short enough for YAML keys, and for MQTT topics after escaping. */
  public static final int MAX_NAME_LENGTH = 128;

  private MissionLimits() {}

  /** The node's text, if it can be the name of a mission, a site or a zone. */
  public static String name(Node node) {
    Optional<String> fault = faultOfName(node.text());
    if (fault.isPresent()) {
      throw node.error(fault.get() + "; change it");
    }
    return node.text();
  }

  /** Why this cannot be a name, if it cannot. */
  public static Optional<String> faultOfName(String name) {
    String subject = "the name " + Spelling.quote(name);
    if (name.length() > MAX_NAME_LENGTH) {
      return Optional.of(
          subject + " is longer than the limit of " + MAX_NAME_LENGTH + " characters");
    }
    if (Spelling.trim(name).isEmpty()) {
      return Optional.of(subject + " is blank");
    }
    return name.codePoints()
            .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)
        ? Optional.of(subject + " holds a line break or a control character")
        : Optional.empty();
  }
}
