package dev.roost.drive;

import static dev.roost.drive.DriveReports.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.DriveEvent.Arrived;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class TimedDriveTest {
  private final DriveReports reports = new DriveReports();

  @Test
  void arrivesNoSoonerThanTheTravelTime() {
    try (Drive drive = new TimedDrive()) {
      drive.start(reports);
      long startNanos = System.nanoTime();
      drive.go(move(7, "A", "B", 0.05));
      reports.expect(new Arrived(7));
      assertThat(System.nanoTime() - startNanos).isGreaterThanOrEqualTo(50_000_000);
    }
  }

  @Test
  void leavesAtOnce() {
    try (Drive drive = new TimedDrive()) {
      drive.start(reports);
      drive.go(move(7, "A", "B", DriveReports.FOR_EVER));
      reports.awaitDeparture(7);
      assertThat(reports.unread()).isEmpty();
    }
  }

  @Test
  void cancelledMoveNeverArrives() {
    try (Drive drive = new TimedDrive()) {
      drive.start(reports);
      Move cancelled = move(1, "A", "B", 0.5);
      drive.go(cancelled);
      drive.cancel(cancelled);
      drive.go(move(2, "A", "B", 0.5));
      reports.expect(new Arrived(2));
    }
  }

  @Test
  void thousandDrivesShareOneThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    for (int robot = 0; robot < 1000; robot++) {
      Drive drive = new TimedDrive();
      drive.start(event -> threads.add(Thread.currentThread()));
      drive.go(move(1, "A", "B", 0.01));
    }
    Drive last = new TimedDrive();
    last.start(reports);
    last.go(move(1, "A", "B", 0.01));
    reports.expect(new Arrived(1));
    assertThat(threads).hasSize(1);
  }
}
