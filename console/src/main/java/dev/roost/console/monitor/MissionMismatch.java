package dev.roost.console.monitor;

import dev.roost.core.orders.LoadedMission;
import dev.roost.mission.Mission;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Census;
import java.util.List;
import java.util.Optional;

/**
 * Notices when the robots follow another mission than the one that the monitor has. Its targets
 * would then be false, and a revision made from it would replace the robots' own map.
 */
final class MissionMismatch {
  private MissionMismatch() {}

  /** The reason to doubt that the swarm follows this mission, in words for the operator. */
  static Optional<String> about(Mission mission, SwarmState state) {
    long revision = state.orders().getRevision();
    if (revision > 0 && state.mission().isEmpty()) {
      return Optional.of(
          "The robots follow revision %s, which the monitor could not get from a broker, so their target is unknown. Deploy the mission again."
              .formatted(revision));
    }
    List<Integer> theirs =
        state.sites().values().stream()
            .filter(SiteState::isFresh)
            .map(SiteState::census)
            .filter(census -> census.getOrders().getRevision() == revision)
            .map(Census::getFingerprint)
            .toList();
    if (!theirs.isEmpty() && !theirs.contains(fingerprint(mission))) {
      return Optional.of(
          "The robots' mission has other sites, edges or targets than the monitor's."
              + " Start the monitor with their file, or deploy this one.");
    }
    return Optional.empty();
  }

  /** The law is no part of it. */
  private static int fingerprint(Mission mission) {
    return new LoadedMission(mission, (edge, view) -> 0).fingerprint();
  }
}
