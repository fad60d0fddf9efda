package dev.roost.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Census;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatestMessagesTest {
  private static final long SECOND = 1_000_000_000;
  private static final String TWO_SITES =
      "{sites: {A: {target: 1}, B: {target: 1}}, links: [[A, B]]}";
  private static final Mission ONLY_A =
      MissionReader.parse("sites: {A: {target: 1}}", "test", warning -> {});

  private final LatestMessages latest = new LatestMessages();

  @Test
  void aLatePresenceNeitherMovesARobotBackNorUndoesItsGoodbye() {
    hear(presence("B", 2, 1));
    hear(presence("A", 1, 1));
    assertThat(at(0).present()).singleElement().returns("B", robot -> robot.presence().getSite());

    latest.note(Topic.goodbye("r"), Wire.goodbye(7, 1), 0);
    hear(presence("B", 3, 1));
    assertThat(at(0).present()).isEmpty();
  }

  @Test
  void theWillOfAnOldConnectionDoesNotEndANewOne() {
    hear(presence("A", 5, 2));
    latest.note(Topic.goodbye("r"), Wire.goodbye(7, 1), 0);

    assertThat(at(0).present()).hasSize(1);
  }

  @Test
  void silenceMakesARobotLostThenForgottenAndACountUnknown() {
    hear(presence("A", 1, 1));
    count("A", Census.newBuilder().setVersion(1).setCount(4));
    count("A", Census.newBuilder().setVersion(2).setRollCall(true));
    assertThat(at(1).count("A")).hasValue(4);

    assertThat(at(30).count("A")).isEmpty();
    assertThat(at(30).robots()).singleElement().returns(false, RobotState::isPresent);
    assertThat(at(3600).robots()).isEmpty();
  }

  @Test
  void aRetainedRevisionThatRobotsHavePassedIsNotTheMission() {
    deploy(2);
    assertThat(at(0).mission()).isPresent();

    hear(presence("A", 1, 1).setOrders(Orders.newBuilder().setRevision(3)));
    assertThat(at(0).orders().getRevision()).isEqualTo(3);
    assertThat(at(0).mission()).isEmpty();
  }

  @Test
  void aSiteMayBeDroppedOnlyWhenItIsKnownToBeEmptyAndNobodyIsLeavingIt() {
    deploy(1);
    hear(presence("A", 1, 1));
    assertThatThrownBy(() -> OccupiedSiteCheck.requireNoRobotStranded(ONLY_A, at(0)))
        .hasMessageContaining("no census, so robots may be there: B");

    count("B", Census.newBuilder().setVersion(1));
    OccupiedSiteCheck.requireNoRobotStranded(ONLY_A, at(0));

    hear(presence("A", 2, 1).setOrigin("B"));
    assertThatThrownBy(() -> OccupiedSiteCheck.requireNoRobotStranded(ONLY_A, at(0)))
        .hasMessageContaining("where robots are: B");
  }

  private static Presence.Builder presence(String site, long sequence, int session) {
    return Presence.newBuilder().setBoot(7).setSite(site).setSequence(sequence).setSession(session);
  }

  private void hear(Presence.Builder presence) {
    latest.note(Topic.presence(presence.getSite(), "r"), Wire.wrap(presence.build()), 0);
  }

  private void count(String site, Census.Builder census) {
    latest.note(Topic.census(site, "r"), Wire.wrap(census.build()), 0);
  }

  private void deploy(long number) {
    latest.note(
        Topic.MISSION,
        Wire.wrap(Revision.newBuilder().setNumber(number).setText(TWO_SITES).build()),
        0);
  }

  private SwarmState at(long seconds) {
    return latest.state(List.of(), /* attentive= */ true, seconds * SECOND);
  }
}
