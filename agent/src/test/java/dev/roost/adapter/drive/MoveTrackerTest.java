package dev.roost.adapter.drive;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveEvent.Condition.READY;
import static dev.roost.drive.DriveReports.move;
import static dev.roost.drive.DriveReports.narrowLine;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Failed;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MoveTrackerTest {
  private static final List<Edge> WIDE = List.of(new Edge(0, 1, 1), new Edge(1, 0, 1));

  private final DriveReports reports = new DriveReports();
  private final MoveTracker tracker = new MoveTracker(this::nowNanos);
  private final NumberedMoves device = new NumberedMoves(tracker);
  private final Move first = move(1, "A", "B", 1);
  private final Move second = move(2, "B", "C", 1);
  private final Move third = move(3, "C", "D", 1);
  private long seconds;

  @BeforeEach
  void setOut() {
    tracker.start(reports, "the device");
    tracker.health(READY, "");
    reports.awaitReady();
    follow(first);
  }

  @Test
  void repeatsAreNoNews() {
    for (int repeat = 0; repeat < 3; repeat++) {
      device.arrived(1);
      tracker.located("B");
      tracker.health(READY, "reading " + repeat);
    }
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void originIsNoNewsAndDestinationIsArrival() {
    tracker.located("A");
    assertThat(tracker.wanted().route()).containsExactly(first);
    tracker.located("B");
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void arrivalThatCrossedItsCancelLocatesTheRobotAndEndsTheNextMove() {
    tracker.cancel(first);
    follow(move(2, "A", "C", 1));
    device.arrived(1);
    assertThat(reports.unread()).containsExactly(new Located("B"));
    assertThat(tracker.wanted().route()).isEmpty();
  }

  @Test
  void cancelThatCrossedTheLastArrivalLocatesTheRobot() {
    device.arrived(1);
    tracker.cancel(first);
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Located("B"));
  }

  @Test
  void cancelThatCrossedAPassingDropsTheRouteAndWaitsForTheTruePlace() {
    follow(first, second);
    device.arrived(1);
    tracker.cancel(first);
    assertThat(reports.unread()).containsExactly(new Arrived(1));
    assertThat(tracker.wanted().route()).isEmpty();
    tracker.located("B");
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Located("B"));
    follow(second);
    assertThat(tracker.wanted().route()).containsExactly(second);
  }

  @Test
  void arrivalAfterTheMoveHasFailedLocatesTheRobot() {
    tracker.broken("blind");
    device.give(tracker.wanted());
    device.arrived(1);
    assertThat(reports.unread())
        .containsExactly(new Health(BROKEN, "blind"), new Failed(1, "blind"), new Located("B"));
  }

  @Test
  void originIsNewsOnceAfterABreakdown() {
    tracker.broken("blind");
    reports.expectBreakdown(1, "blind");
    tracker.located("A");
    tracker.located("A");
    assertThat(reports.unread()).containsExactly(new Located("A"));
  }

  @Test
  void failureOfACancelledMoveLeavesTheNextAlone() {
    tracker.cancel(first);
    follow(move(2, "A", "C", 1));
    device.failed(1, "stopped on the way", true);
    assertThat(reports.unread()).isEmpty();
  }

  @Test
  void arrivalStandsForThoseBeforeIt() {
    follow(first, second, third);
    device.arrived(2);
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Arrived(2));
    assertThat(tracker.wanted().route()).containsExactly(third);
  }

  @Test
  void changeOfRouteThatCrossedAReportRepeatsNoMove() {
    follow(first, second);
    device.arrived(1);
    follow(first, second, third);
    assertThat(tracker.wanted().route()).containsExactly(second, third);
    device.failed(2, "blocked", true);
    follow(first, second, third);
    assertThat(tracker.wanted().route()).isEmpty();
  }

  @Test
  void numberThatTheAgentUsesAgainIsNotMistaken() {
    follow(first, second);
    device.arrived(1);
    follow(first, move(2, "B", "X", 1));
    device.arrived(2);
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Located("C"));
  }

  @Test
  void newMoveIsMadeThoughItsNumberHasArrivedOnTheOldRoute() {
    follow(first, second);
    device.arrived(2);
    follow(first);
    Move back = move(2, "C", "B", 1);
    follow(back);
    assertThat(tracker.wanted().route()).containsExactly(back);
  }

  @Test
  void siteThatARevisionAddsIsReportedAgain() {
    Site a = new Site("A", 1, 1);
    tracker.useMission(Mission.builder().sites(List.of(a)).build());
    tracker.located("new");
    for (int revision = 1; revision <= 2; revision++) {
      tracker.useMission(Mission.builder().sites(List.of(a, new Site("new", 1, 1))).build());
    }
    assertThat(reports.unread()).containsExactly(new Located("new"), new Located("new"));
  }

  @Test
  void lowBatteryIsSaidOnceAndLetsTheMoveFinish() {
    tracker.health(LOW_BATTERY, "9%");
    tracker.health(LOW_BATTERY, "8%");
    device.arrived(1);
    assertThat(reports.unread()).containsExactly(new Health(LOW_BATTERY, "9%"), new Arrived(1));
  }

  @Test
  void chargeIsReportedByTheHundredth() {
    for (double level : new double[] {Double.NaN, 0.58, 0.584, 0.576, 0.57, 0.995, 1.2, 1}) {
      tracker.charge(level, false);
    }
    tracker.charge(1, true);
    assertThat(reports.charges())
        .extracting(Charge::level)
        .containsExactly(0.58, 0.57, 0.995, 1.0, 1.0);
  }

  @Test
  void leavingIsSaidOnceAndStandsForEarlierArrivals() {
    follow(first, second, third);
    device.left(1);
    follow(first, second);
    device.left(1);
    device.left(2);
    device.left(1);
    assertThat(reports.departures()).containsExactly(1L, 2L);
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void leavingOfACancelledMoveDoesNotSpeakForItsRepeat() {
    tracker.cancel(first);
    follow(move(2, "A", "B", 1));
    device.left(1);
    assertThat(reports.departures()).isEmpty();
  }

  @Test
  void originIsNewsAfterACancel() {
    tracker.cancel(first);
    tracker.located("A");
    assertThat(reports.unread()).containsExactly(new Located("A"));
  }

  @Test
  void originIsNewsOnceItWasLeft() {
    device.left(1);
    tracker.located("A");
    assertThat(reports.unread()).containsExactly(new Located("A"));
  }

  @Test
  void placeThatWasPassedAsTheRouteWasCancelledIsNotReported() {
    follow(first, second);
    tracker.cancel(first);
    device.give(tracker.wanted());
    device.arrived(1);
    assertThat(reports.unread()).isEmpty();
  }

  @Test
  void endOfAShortenedRouteThatWasDrivenThroughIsNoArrival() {
    follow(first, second, third);
    tracker.follow(List.of(first));
    device.arrived(1);
    assertThat(device.give(tracker.wanted())).isEmpty();
    device.arrived(2);
    assertThat(reports.unread()).containsExactly(new Located("C"));
  }

  @Test
  void failureStandsForTheArrivalsBeforeIt() {
    follow(first, second);
    device.failed(2, "blocked", true);
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Failed(2, "blocked"));
  }

  @Test
  void failureOnALaneWithNoCapacityLeavesTheDriveFitSoThatTheLaneIsBlamed() {
    tracker.useMission(narrowLine(first.from(), first.to()).toBuilder().edges(WIDE).build());
    device.failed(1, "blocked", false);
    assertThat(reports.unread()).containsExactly(new Failed(1, "blocked"));
  }

  @Test
  void failureOnALaneWithACapacityIsABreakdownOfTenSeconds() {
    tracker.useMission(narrowLine(first.from(), first.to()));
    device.failed(1, "blocked", false);
    reports.expectBreakdown(1, "between two places: blocked");
    seconds = 9;
    tracker.health(READY, "");
    assertThat(reports.unread()).isEmpty();
    seconds = 10;
    tracker.health(READY, "");
    reports.awaitReady();
  }

  @Test
  void failureAtTheOriginOfALaneWithACapacityLeavesTheDriveFit() {
    tracker.useMission(narrowLine(first.from(), first.to()));
    device.failed(1, "blocked", true);
    assertThat(reports.unread()).containsExactly(new Failed(1, "blocked"));
  }

  @Test
  void failureOfAWithdrawnMoveDoesNotPutTheRobotBackAtTheFirstOrigin() {
    tracker.useMission(narrowLine(first.from(), first.to(), second.to()));
    follow(first, second);
    follow(first);
    device.failed(2, "blocked", true);
    reports.expectBreakdown(1, "blocked");
  }

  private long nowNanos() {
    return SECONDS.toNanos(seconds);
  }

  private void follow(Move... route) {
    tracker.follow(List.of(route));
    device.give(tracker.wanted());
  }
}
