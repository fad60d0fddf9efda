package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.mission.FileDigest;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the mission that a swarm follows, so that a change to it changes nothing else.
 *
 * @param revision the one that holds it; number 0 for the robots' own file
 */
record MissionInForce(Mission mission, Revision revision, List<String> warnings) {
  /**
   * Takes it from a broker, from this machine's last revision, or from the operator's file.
   *
   * @param newest the orders that stand
   * @throws OrderConflictException if none of them is known to be the swarm's
   */
  static MissionInForce find(
      SwarmState state, Orders newest, Optional<Revision> lastGiven, Mission file) {
    if (newest.getRevision() == 0) {
      return ofRobotsOwnFile(state, file);
    }
    Revision asFile =
        Revision.newBuilder()
            .setNumber(newest.getRevision())
            .setText(MissionWriter.write(file))
            .build();
    Revision revision =
        Stream.of(state.revision(), lastGiven, Optional.of(asFile))
            .flatMap(Optional::stream)
            .filter(candidate -> isSame(candidate, newest))
            .findFirst()
            .orElseThrow(
                () ->
                    unknown(
                        "the robots follow revision %d, which no broker holds any more and which is not this file"
                            .formatted(newest.getRevision())));
    return of(revision);
  }

  static MissionInForce of(Revision revision) {
    String source = "revision " + revision.getNumber();
    return new MissionInForce(
        MissionReader.parse(revision.getText(), source, warning -> {}), revision, List.of());
  }

  /** Empty if this version of Roost cannot read it. */
  static Optional<Mission> read(Revision revision) {
    try {
      return Optional.of(of(revision).mission());
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static MissionInForce ofRobotsOwnFile(SwarmState state, Mission file) {
    if (!state.isAlive()) {
      throw unknown("no robot was heard and no broker holds a revision, so the mission is unknown");
    }
    // The law is no part of a fingerprint.
    int fingerprint = new LoadedMission(file, (edge, view) -> 0).fingerprint();
    List<Integer> fingerprints =
        state.freshSites().map(site -> site.census().getFingerprint()).toList();
    List<Integer> digests =
        state.present().stream()
            .map(robot -> robot.presence().getOrders().getDigest())
            .filter(digest -> digest != FileDigest.UNKNOWN)
            .toList();
    if (mostDiffer(fingerprints, fingerprint) || mostDiffer(digests, FileDigest.of(file))) {
      throw unknown(
          "the robots follow their own mission file, and this one differs from it, in its map,"
              + " target, law or zones");
    }
    return new MissionInForce(
        file,
        Revision.getDefaultInstance(),
        digests.isEmpty()
            ? List.of(
                "these robots are too old to say which law and zones they follow, so those of"
                    + " this mission file were deployed")
            : List.of());
  }

  private static boolean mostDiffer(List<Integer> theirs, int ours) {
    return 2 * Collections.frequency(theirs, ours) < theirs.size();
  }

  static boolean isSame(Revision candidate, Orders newest) {
    return OrderPrecedence.compareRevisions(OrderKind.summarize(candidate), newest) == 0;
  }

  private static OrderConflictException unknown(String why) {
    return new OrderConflictException(
        why + "; use the swarm's own file, or make this one its mission with 'roost deploy'");
  }
}
