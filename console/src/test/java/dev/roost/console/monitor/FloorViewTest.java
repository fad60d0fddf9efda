package dev.roost.console.monitor;

import static dev.roost.console.monitor.StagedFloor.MISSION;
import static dev.roost.console.monitor.StagedFloor.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.page.Way;
import dev.roost.operator.LedgerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.proto.Census;
import dev.roost.proto.LaneReport;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the page and the metrics make of a floor with queues, batteries and faults. */
class FloorViewTest {
  private final Map<String, RobotState> robots = new TreeMap<>();
  private final Map<String, SiteState> sites = new TreeMap<>();
  private boolean connected = true;
  private LedgerState ledger = LedgerState.UNKNOWN;

  @BeforeEach
  void stage() {
    StagedFloor.presences().forEach((id, presence) -> hear(id, presence, 0, false));
    StagedFloor.censuses()
        .forEach((site, census) -> sites.put(site, new SiteState("r7", census.build(), 0)));
    hear("r9", at("Cellar"), 20, true);
    hear("r10", at("Hall"), 20, true);
  }

  @Test
  void listsFaultsThenWarningsThenOrders() {
    assertThat(view().frame().concerns())
        .extracting(Concern::text)
        .containsExactly(
            "Dead spot at Cellar",
            "Lane w3 - Store is blocked",
            "Stuck at lift: r4",
            "Missing: r9",
            "3 robots wait for w - 1 - w2",
            "Lost: r10",
            "Messages take over 1 s: r7",
            "Lane Dock - Hall is closed",
            "r8 is recalled to Hall");
  }

  @Test
  void findsEachQueueOnTheMap() {
    hear("r7", at("Hall").setWaitsFor("of another mission"), 0, false);
    assertThat(view().frame().floor().queues())
        .containsExactly(
            new FloorState.WaitingRobots("w - 1 - w2", new Way(1, 3), 3),
            new FloorState.WaitingRobots("lift", new Way(3, 4), 1),
            new FloorState.WaitingRobots("of another mission", null, 1));
  }

  @Test
  void leavesTheRoomOfARecalledRobotOutOfTheTarget() {
    assertThat(view().frame().targets().get(0)).isEqualTo(2);
    robots.remove("r8");
    assertThat(view().frame().targets().get(0)).isEqualTo(3);
  }

  @Test
  void isHeldUpOnceNobodyMoves() {
    assertThat(view().frame().status()).isEqualTo(Frame.Status.MOVING);
    hear("r5", at("Hall"), 0, false);
    assertThat(view().frame().status()).isEqualTo(Frame.Status.HELD);
  }

  @Test
  void blamesNoRobotForTheMonitorsOwnOutage() {
    connected = false;
    assertThat(view().frame().concerns())
        .extracting(Concern::text)
        .startsWith("No broker answers, so nothing is known of the robots")
        .noneMatch(text -> text.matches("(Missing|Lost).*"));
  }

  @Test
  void leadsWithTheSilentRobotForWhichOthersAreStuck() {
    ledger = new LedgerState(true, List.of(StagedFloor.inTheLift("r10")), 0);

    List<Concern> concerns = view().frame().concerns();
    assertThat(concerns.get(0))
        .returns("r10 is silent and holds lift, for which 1 robot waits", Concern::text)
        .returns("r10", Concern::robot)
        .returns(true, Concern::offersRemoval);
    assertThat(concerns).extracting(Concern::text).doesNotContain("Stuck at lift: r4", "Lost: r10");
    assertThat(Metrics.of(view())).contains("roost_silent_holders{swarm=\"staged\"} 1");
  }

  @Test
  void asksForTheIdOfASilentRobotThatTheLedgerOnlyCounts() {
    ledger = new LedgerState(true, List.of(), 1);

    assertThat(view().frame().concerns().get(0))
        .returns(
            "A robot of unknown id is silent, and may hold lift, for which 1 robot waits",
            Concern::text)
        .returns(null, Concern::robot)
        .returns(true, Concern::offersRemoval);
  }

  @Test
  void tellsTheRobotsThatAreThereFromThoseThatAreComing() {
    assertThat(view().frame().inPlace()).isEqualTo(1);
    assertThat(Metrics.of(view()).replace("swarm=\"staged\",", "").lines())
        .contains(
            "roost_site_robots{site=\"Store\"} 4",
            "roost_site_there_robots{site=\"Store\"} 0",
            "roost_site_coming_robots{site=\"Store\"} 4",
            "roost_site_there_robots{site=\"Hall\"} 1",
            "roost_site_coming_robots{site=\"Hall\"} 1",
            "roost_site_there_robots{site=\"Cellar\"} 0");
  }

  @Test
  void doesNotGuessWhoIsThereInAZoneThatItCannotHear() {
    sites.put("Dock", new SiteState("far", Census.newBuilder().setCount(2).build(), 0));

    assertThat(view().frame().there().get(MISSION.graph().indexOf("Dock"))).isNull();
  }

  @Test
  void aPausedRobotTravelsOnlyToTheEndOfItsEdge() {
    Orders paused = Orders.newBuilder().setEpoch(1).setPaused(true).build();
    robots.clear();
    hear("r1", at("Store").setOrigin("w2").setNext("w2").setOrders(paused), 0, false);
    hear("r2", at("Store").setOrigin("w2").setNext("w3").setOrders(paused), 0, false);

    assertThat(view().frame().marks())
        .extracting(RobotMarks.Mark::state)
        .containsExactly("paused", "travelling");
    assertThat(view().frame()).returns(1, Frame::driving).returns(2, Frame::travelling);
  }

  @Test
  void namesTheSitesThatNobodyCounts() {
    sites.remove("Store");
    assertThat(view().frame().concerns())
        .extracting(Concern::text)
        .contains("No census from Store");
  }

  @Test
  void passesOverALaneThatTheMapLacks() {
    LaneReport.Builder blocked = LaneReport.newBuilder().setState(LaneReport.State.BLOCKED);
    hear(
        "r7",
        at("Hall").addLanes(blocked.setLane(-1).build()).addLanes(blocked.setLane(99).build()),
        0,
        false);
    assertThat(view().frame().floor().blockedLanes()).containsExactly(new Way(4, 5));
  }

  @Test
  void drawsTheRobotsInTroubleOfASwarmTooLargeToDrawWhole() {
    for (int robot = 0; robot < RobotMarks.MAX_ROBOTS; robot++) {
      hear("a" + robot, at("Hall"), 0, false);
    }
    assertThat(view().frame().marks())
        .hasSize(RobotMarks.MAX_ROBOTS)
        .extracting(RobotMarks.Mark::id)
        .contains("r1", "r5", "r6", "r9");
  }

  @Test
  void givesMetricsForChargeWaitingAndDuty() {
    assertThat(Metrics.of(view()).replace("swarm=\"staged\"", "").lines())
        .contains(
            "roost_robot_charge_ratio{,robot=\"r6\"} 0.2",
            "roost_duty_robots{,duty=\"work\"} 6",
            "roost_duty_robots{,duty=\"charging\"} 1",
            "roost_duty_robots{,duty=\"going_to_charge\"} 0",
            "roost_waiting_robots{} 4",
            "roost_queue_robots{,waits_for=\"lift\"} 1",
            "roost_missing_robots{} 1",
            "roost_dead_spots{} 1",
            "roost_blocked_lanes{} 1",
            "roost_closed_lanes{} 1",
            "roost_closed_places{} 0")
        .noneMatch(line -> line.contains("robot=\"r1\""));
  }

  private void hear(String id, Presence.Builder presence, double secondsAgo, boolean gone) {
    robots.put(id, new RobotState(id, presence.build(), secondsAgo, gone));
  }

  private MonitorView view() {
    return new FrameFeed(MISSION, () -> StagedFloor.state(connected, sites, robots, ledger))
        .latest();
  }
}
