package dev.roost.adapter.drive;

import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveEvent.Condition.READY;
import static dev.roost.drive.DriveReports.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MoveTrackerTest {
  private final DriveReports reports = new DriveReports();
  private final MoveTracker tracker = new MoveTracker();
  private final Move first = move(1, "A", "B", 1);

  @BeforeEach
  void setOut() {
    tracker.start(reports, "the device");
    tracker.health(READY, "");
    reports.awaitReady();
    tracker.begin(first);
  }

  @Test
  void repeatsAreNoNews() {
    for (int repeat = 0; repeat < 3; repeat++) {
      tracker.arrived(1);
      tracker.located("B");
      tracker.health(READY, "reading " + repeat);
    }
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void originIsNoNewsAndDestinationIsArrival() {
    tracker.located("A");
    assertThat(tracker.wanted()).isEqualTo(first);
    tracker.located("B");
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void arrivalThatCrossedItsCancelLocatesTheRobotAndEndsTheNextMove() {
    tracker.cancel(first);
    tracker.begin(move(2, "A", "C", 1));
    tracker.arrived(1);
    assertThat(reports.unread()).containsExactly(new Located("B"));
    assertThat(tracker.wanted()).isNull();
  }

  @Test
  void arrivalAfterTheMoveHasFailedLocatesTheRobot() {
    tracker.broken("the lidar is blind");
    tracker.arrived(1);
    assertThat(reports.unread()).endsWith(new Located("B"));
  }

  @Test
  void lowBatteryIsSaidOnceAndLetsTheMoveFinish() {
    tracker.health(LOW_BATTERY, "9%");
    tracker.health(LOW_BATTERY, "8%");
    tracker.arrived(1);
    assertThat(reports.unread()).containsExactly(new Health(LOW_BATTERY, "9%"), new Arrived(1));
  }
}
