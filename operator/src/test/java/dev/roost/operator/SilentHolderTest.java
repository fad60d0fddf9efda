package dev.roost.operator;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Claim;
import dev.roost.proto.Envelope;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a watch makes of the ledger's messages, delivered one by one. */
class SilentHolderTest {
  private static final String TEXT =
      """
      sites: {A: {target: 1}, B: {target: 9, capacity: 3}, C: {chargers: 1}}
      links: [{from: A, to: B, capacity: 1}, [A, C]]
      """;
  private static final Mission MISSION = MissionReader.parse(TEXT, "test", warning -> {});
  private static final Holding IN_THE_DOOR =
      holding("dead", "A", "B").toBuilder().setSetOut(true).setLost(true).build();

  private final LatestMessages latest = new LatestMessages();
  private long nowNanos;
  private long sequence;

  @Test
  void aLostRobotIsLinkedToWhatItHoldsAndToThoseThatWait() {
    speak("keeper", "waiter");
    ledger(5, 0, 3, holding("keeper", "A"), holding("waiter", "A"), IN_THE_DOOR);

    assertThat(holders())
        .containsExactly(
            new SilentHolder(
                "dead",
                List.of("A", "B"),
                List.of("B", "A - B"),
                Optional.empty(),
                List.of("waiter")));
    assertThat(state().ledger().unnamed()).isZero();
    assertThat(state().targetCounts(MISSION, 9)).containsExactly(7, 2, 0);
  }

  @Test
  void itStaysListedForAsLongAsItHoldsAndGoesOnceReleased() {
    speak("keeper", "dead", "idle");
    ledger(5, 0, 2, holding("keeper", "A"), IN_THE_DOOR);
    nowNanos += 3600 * SECOND;
    speak("keeper");
    ledger(5, 5, 2);
    assertThat(state().robots()).extracting(RobotState::id).containsExactly("dead", "keeper");

    String released = TEXT + "orders: {taken_away: {dead: 7}}";
    note(Topic.MISSION, Wire.wrap(Revision.newBuilder().setNumber(7).setText(released).build()));
    assertThat(state().robots()).extracting(RobotState::id).containsExactly("keeper");
    assertThat(SilentHolder.all(state(), state().mission().orElseThrow())).isEmpty();
  }

  @Test
  void aLateWatchCountsTheRobotThatItCannotNameUntilTheKeeperDoes() {
    speak("keeper", "waiter");
    ledger(5, 5, 3);
    assertThat(state().ledger()).isEqualTo(new LedgerState(true, List.of(), 1));
    assertThat(latest.state(List.of(), /* attentive= */ false, nowNanos).ledger())
        .isEqualTo(LedgerState.UNKNOWN);

    ledger(5, 5, 3, IN_THE_DOOR);
    assertThat(state().ledger()).isEqualTo(new LedgerState(true, List.of(IN_THE_DOOR), 0));
  }

  @Test
  void aClaimServesUntilTheKeeperWrites() {
    ledger(5, 5, 2);
    Holding charging = holding("", "C").toBuilder().setGoal("C").setCharger(true).build();
    note(Topic.claim("A", "dead"), Wire.wrap(Claim.newBuilder().setHolding(charging).build()));
    assertThat(holders()).isEmpty();

    nowNanos += 13 * SECOND;
    ledger(5, 5, 2);
    assertThat(holders())
        .singleElement()
        .returns(List.of("a charger at C"), SilentHolder::everything);
  }

  @Test
  void neitherALateCopyNorABidChangesWhatIsKnown() {
    ledger(6, 0, 1, holding("keeper", "A"));
    ledger(5, 0, 2, holding("keeper", "A"), IN_THE_DOOR);
    Ledger bid = Ledger.newBuilder().setVersion(version(9)).setBid(2).setSize(7).build();
    note(Topic.ledger("A", "rival"), Wire.wrap(bid));

    assertThat(state().ledger()).isEqualTo(new LedgerState(true, List.of(), 0));
  }

  @Test
  void afterMissedChangesOnlyALostRobotIsStillPlaced() {
    ledger(5, 0, 3, holding("keeper", "A"), holding("mover", "B"), IN_THE_DOOR);
    nowNanos += 60 * SECOND;
    ledger(9, 9, 3);

    assertThat(state().ledger()).isEqualTo(new LedgerState(true, List.of(IN_THE_DOOR), 1));
  }

  @Test
  void aSilenceOfAllRobotsIsBlamedOnNone() {
    speak("keeper", "other");
    ledger(5, 0, 2, holding("keeper", "B"), holding("other", "B"));
    nowNanos += 60 * SECOND;

    assertThat(holders()).isEmpty();
  }

  private void speak(String... robots) {
    for (String robot : robots) {
      Presence presence =
          Presence.newBuilder()
              .setSite("A")
              .setSequence(++sequence)
              .setWaitsFor(robot.equals("waiter") ? "A - B" : "")
              .build();
      note(Topic.presence("A", robot), Wire.wrap(presence));
    }
  }

  private void ledger(long serial, long since, int size, Holding... holdings) {
    Ledger message =
        Ledger.newBuilder()
            .setVersion(version(serial))
            .setSince(since)
            .setSize(size)
            .addAllHoldings(List.of(holdings))
            .build();
    note(Topic.ledger("A", "keeper"), Wire.wrap(message));
  }

  private static LedgerVersion version(long serial) {
    return LedgerVersion.newBuilder().setFounder(1).setBallot(1).setSerial(serial).build();
  }

  private static Holding holding(String robot, String... way) {
    return Holding.newBuilder().setRobot(robot).addAllWay(List.of(way)).build();
  }

  private void note(Topic topic, Envelope message) {
    latest.note(topic, message, nowNanos);
  }

  private List<SilentHolder> holders() {
    return SilentHolder.all(state(), MISSION);
  }

  private SwarmState state() {
    return latest.state(List.of(), /* attentive= */ true, nowNanos);
  }
}
