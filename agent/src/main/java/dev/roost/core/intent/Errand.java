package dev.roost.core.intent;

import dev.roost.proto.Decision;

/**
 * A site that the robot must go to, whatever its law says.
 *
 * @param reasons for the log, with the robot's duty while the errand lasts
 */
public record Errand(String site, Decision reasons) {
  static final Errand NONE = new Errand("", Decision.getDefaultInstance());

  boolean isNone() {
    return site.isEmpty();
  }
}
