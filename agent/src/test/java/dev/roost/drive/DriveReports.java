package dev.roost.drive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Failed;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.mission.Site;
import dev.roost.testkit.ChildProcess;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Stands in for the agent: takes a drive's events, and checks them one by one, in order. */
public final class DriveReports implements Consumer<DriveEvent> {
  /** Longer than any test waits. */
  public static final double FOR_EVER = 3600;

  private final BlockingQueue<DriveEvent> events = new LinkedBlockingQueue<>();

  public static Move move(long number, String from, String to, double seconds) {
    return new Move(number, new Site(from, 1, 1), new Site(to, 1, 1), seconds);
  }

  @Override
  public void accept(DriveEvent event) {
    events.add(event);
  }

  public List<DriveEvent> unread() {
    return List.copyOf(events);
  }

  public DriveEvent next() {
    try {
      DriveEvent event = events.poll(ChildProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(event).as("the drive's next report").isNotNull();
      return event;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public void expect(DriveEvent event) {
    assertThat(next()).isEqualTo(event);
  }

  public void expectFailure(long move, String reason) {
    assertThat(next())
        .isInstanceOfSatisfying(
            Failed.class,
            failed -> {
              assertThat(failed.move()).isEqualTo(move);
              assertThat(failed.reason()).contains(reason);
            });
  }

  /** Passes over reports of a broken drive, which may give several causes on its way here. */
  public void awaitHealth(Condition condition, String detail) {
    while (true) {
      DriveEvent event = next();
      assertThat(event).isInstanceOf(Health.class);
      Health health = (Health) event;
      if (health.condition() == condition && health.detail().contains(detail)) {
        return;
      }
      assertThat(health.condition()).as("%s", health).isEqualTo(Condition.BROKEN);
    }
  }

  public void awaitReady() {
    awaitHealth(Condition.READY, "");
  }
}
