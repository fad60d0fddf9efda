package dev.roost.console.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.page.MapDrawing;
import dev.roost.core.orders.LoadedMission;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.LedgerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Alert;
import dev.roost.proto.Census;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What the page and the metrics make of what was heard. */
class MonitorViewTest {
  private static final String B = "B \"2\" \\";
  private static final Mission MISSION =
      MissionReader.parse(
          """
          name: yard
          sites:
            A: {target: 1, position: [0, 0]}
            'B "2" \\': {target: 3, position: [5, 2]}
          links: [[A, 'B "2" \\']]
          """,
          "test",
          warning -> {});

  private final Map<String, SiteState> sites = new HashMap<>();
  private final Map<String, RobotState> robots = new TreeMap<>();

  @Test
  void aSwarmIsSettledOnlyOnceNobodyTravels() {
    count("A", 1, 0);
    count(B, 3, 0);
    hear("r1", at(B).setOrigin("A"), 0);
    assertThat(view().frame().status()).isEqualTo(Frame.Status.MOVING);
    assertThat(view().frame().flows()).containsExactly(new RecentActivity.Flow(0, 1, 1, 0));

    hear("r1", at(B), 0);
    assertThat(view().frame().status()).isEqualTo(Frame.Status.SETTLED);
    assertThat(view().drawing().sites())
        .contains(new MapDrawing.Place(B, 3, 5, 2, false, null, null, null, null));
  }

  @Test
  void aStaleCensusIsUnknownAndNotZero() {
    count("A", 4, 0.5);
    count(B, 0, 60);

    Frame frame = view().frame();
    assertThat(frame.counts()).containsExactly(4, null);
    assertThat(frame.targets()).containsExactly(1, 3);
    assertThat(frame.misplaced()).isNull();
    assertThat(frame.status()).isEqualTo(Frame.Status.UNKNOWN);
    assertThat(Metrics.of(view()).lines())
        .contains(
            "# TYPE roost_site_robots gauge",
            "roost_site_robots{swarm=\"yard\",site=\"A\"} 4",
            "roost_site_target_robots{swarm=\"yard\",site=\"B \\\"2\\\" \\\\\"} 3",
            "roost_settled{swarm=\"yard\"} 0")
        .noneMatch(line -> line.startsWith("roost_site_robots{swarm=\"yard\",site=\"B"))
        .noneMatch(line -> line.startsWith("roost_misplaced_robots"));
  }

  @Test
  void theTargetOfAnotherMissionIsUnknown() {
    count("A", 4, 0);
    Frame frame = new FrameFeed(MISSION.withTarget(1, 1), this::state).latest().frame();

    assertThat(frame.targets()).containsExactly(null, null);
    assertThat(frame.warnings())
        .singleElement()
        .asString()
        .contains("other sites, edges or targets");
  }

  @Test
  void theTargetOfARevisionThatNoBrokerHoldsIsUnknown() {
    count("A", 4, 0);
    hear("r1", at("A").setOrders(Orders.newBuilder().setRevision(7)), 0);

    assertThat(view().frame().targets()).containsExactly(null, null);
    assertThat(view().frame().warnings()).singleElement().asString().contains("revision 7");
  }

  @Test
  void seesAMoveThatTookNoTimeAndKeepsItThroughARestart() {
    RecentActivity activity = new RecentActivity();
    hear("r1", at("A").setMoves(2), 0);
    activity.note(0, state(), MISSION.graph());
    hear("r1", at(B).setMoves(3), 0);
    activity.note(1, state(), MISSION.graph());
    assertThat(activity.flows()).containsExactly(new RecentActivity.Flow(0, 1, 0, 1));

    hear("r1", at("off the map").setBoot(2).setOrigin("nowhere"), 0);
    activity.note(2, state(), MISSION.graph());
    assertThat(activity.flows()).isEmpty();
    assertThat(activity.moves()).isEqualTo(3);
  }

  @Test
  void listsRobotsInTroubleFirstAndSearchesEveryField() {
    hear("r10", at("A"), 1);
    hear("r9", at("A"), 1);
    hear("r11", at(B).addAlerts(Alert.ALERT_LOW_BATTERY).setOutOfService(true), 1);
    hear("r12", at("A"), 60);

    assertThat(ids(Map.of())).containsExactly("r11", "r12", "r9", "r10");
    assertThat(ids(Map.of("search", " Battery R1"))).containsExactly("r11");
    assertThat(ids(Map.of("search", "lost"))).containsExactly("r12");
    assertThat(ids(Map.of("site", "A", "limit", "2"))).containsExactly("r12", "r9");
    assertThat(view().frame().robots()).isEqualTo(new Frame.Robots(2, 1, 1, 1));
    assertThat(Metrics.of(view()))
        .contains("roost_alerting_robots{swarm=\"yard\",alert=\"low_battery\"} 1\n");
  }

  @Test
  void remembersTenMinutes() {
    CountHistory history = new CountHistory();
    for (int second = 0; second <= 1000; second++) {
      history.add(
          Frame.of(second, state(), MISSION, new RecentActivity(), new RobotMarks()), MISSION);
    }
    assertThat(history.upTo(1000)).hasSize(601).first().extracting("time").isEqualTo(400.0);
  }

  private static Presence.Builder at(String site) {
    return Presence.newBuilder().setBoot(1).setSite(site);
  }

  private void hear(String id, Presence.Builder presence, double secondsAgo) {
    robots.put(id, new RobotState(id, presence.build(), secondsAgo, false));
  }

  private void count(String site, int count, double secondsAgo) {
    int fingerprint = new LoadedMission(MISSION, Laws.of(MISSION)).fingerprint();
    Census census =
        Census.newBuilder().setCount(count).setSwarmSize(4).setFingerprint(fingerprint).build();
    sites.put(site, new SiteState("r1", census, secondsAgo));
  }

  private List<String> ids(Map<String, String> query) {
    return RobotList.of(state(), MISSION, query).robots().stream()
        .map(RobotList.Robot::id)
        .toList();
  }

  private MonitorView view() {
    return new FrameFeed(MISSION, this::state).latest();
  }

  private SwarmState state() {
    return StagedFloor.state(/* connected= */ true, sites, robots, LedgerState.UNKNOWN);
  }
}
