package dev.roost.operator;

import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.proto.Revision;
import java.util.List;
import java.util.Optional;

/** What an order would bring about. Nothing is sent. */
public final class OrderPreview {
  private OrderPreview() {}

  /**
   * The warnings that closing a place, or the lane from it to the far end, would add.
   *
   * @throws InputException if the mission has no such place or lane
   */
  public static List<String> ofClosing(
      Mission mission, SwarmState swarm, String place, Optional<String> farEnd) {
    MissionInForce inForce = new MissionInForce(mission, Revision.getDefaultInstance(), List.of());
    Mission next =
        new Closure(place, farEnd, /* closed= */ true).apply(new Draft(swarm, 0, () -> inForce));
    Laws.requireSuitable(next);
    List<String> standing = FloorOrderCheck.warnings(mission, swarm);
    return FloorOrderCheck.warnings(next, swarm).stream()
        .filter(warning -> !standing.contains(warning))
        .toList();
  }
}
