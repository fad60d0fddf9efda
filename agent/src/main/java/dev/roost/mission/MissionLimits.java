package dev.roost.mission;

import dev.roost.Internal;
import dev.roost.document.Node;
import dev.roost.document.Spelling;

/** The most that a mission file may hold. */
@Internal
public final class MissionLimits {
  public static final int MAX_SITES = 50_000;
  public static final int MAX_EDGES = 500_000;
  public static final int MAX_ROBOTS = 100_000_000;

  /** Short enough for YAML keys, and for MQTT topics after escaping. */
  public static final int MAX_NAME_LENGTH = 128;

  private MissionLimits() {}

  /** The node's text, if it can be the name of a mission, a site or a zone. */
  public static String name(Node node) {
    String name = node.text();
    if (name.length() > MAX_NAME_LENGTH) {
      throw unusable(node, "is longer than the limit of " + MAX_NAME_LENGTH + " characters");
    }
    if (Spelling.trim(name).isEmpty()) {
      throw unusable(node, "is blank");
    }
    if (name.codePoints()
        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
      throw unusable(node, "holds a line break or a control character");
    }
    return name;
  }

  private static RuntimeException unusable(Node name, String cause) {
    return name.error("the name " + Spelling.quote(name.text()) + " " + cause + "; change it");
  }
}
