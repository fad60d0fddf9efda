package dev.roost.drive;

import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveEvent.Condition.READY;
import static dev.roost.drive.Reports.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final Reports reports = new Reports();
  private final Progress progress = new Progress();
  private final Move first = move(1, "A", "B", 1);

  @BeforeEach
  void setOut() {
    progress.start(reports, "the device");
    progress.health(READY, "");
    reports.awaitReady();
    progress.begin(first);
  }

  @Test
  void repeatsAreNoNews() {
    for (int repeat = 0; repeat < 3; repeat++) {
      progress.arrived(1);
      progress.located("B");
      progress.health(READY, "reading " + repeat);
    }
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void originIsNoNewsAndDestinationIsArrival() {
    progress.located("A");
    assertThat(progress.wanted()).isEqualTo(first);
    progress.located("B");
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void arrivalThatCrossedItsCancelLocatesTheRobotAndEndsTheNextMove() {
    progress.cancel(first);
    progress.begin(move(2, "A", "C", 1));
    progress.arrived(1);
    assertThat(reports.unread()).containsExactly(new Located("B"));
    assertThat(progress.wanted()).isNull();
  }

  @Test
  void lowBatteryIsSaidOnceAndLetsTheMoveFinish() {
    progress.health(LOW_BATTERY, "9%");
    progress.health(LOW_BATTERY, "8%");
    progress.arrived(1);
    assertThat(reports.unread()).containsExactly(new Health(LOW_BATTERY, "9%"), new Arrived(1));
  }
}
