package dev.roost.adapter.doctor;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.Polling;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.TimedDrive;
import dev.roost.proto.Alert;
import dev.roost.proto.Presence;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Finds out whether a robot's drive is ready. It orders no move. */
public final class DriveCheck {
  private static final String CHECK = "drive";

  /** An Arduino restarts when its port is opened, and a program may be slow to load. */
  private static final Duration WAIT = Duration.ofSeconds(10);

  private DriveCheck() {}

  /** Starts the drive, and closes it once it is ready or the wait is over. */
  public static Finding byStarting(Supplier<Drive> opener) {
    AtomicReference<Health> health = new AtomicReference<>(new Health(Condition.READY, ""));
    try (Drive drive = opener.get()) {
      if (drive instanceof TimedDrive) {
        return Finding.warning(
            CHECK, "the timed drive moves nothing; set 'drive' for a real robot");
      }
      drive.start(
          event -> {
            if (event instanceof Health reported) {
              health.set(reported);
            }
          });
      Health last = Polling.until(health::get, now -> now.condition() != Condition.BROKEN, WAIT);
      return switch (last.condition()) {
        case READY -> Finding.ok(CHECK, "it answers, and is ready");
        case LOW_BATTERY -> Finding.warning(CHECK, "its battery is low; charge it");
        case BROKEN ->
            Finding.failed(CHECK, last.detail() + "; check the device and the 'drive' setting");
      };
    } catch (InputException e) {
      return Finding.failed(CHECK, String.valueOf(e.getMessage()));
    }
  }

  /** A second user of the drive would disturb the running agent, so that agent's word must do. */
  public static Finding ofRunningAgent(Optional<Presence> presence) {
    if (presence.isEmpty()) {
      return Finding.skipped(CHECK, "the running agent has it; stop the agent to try it");
    }
    return presence.get().getAlertsList().contains(Alert.ALERT_DRIVE_FAULT)
        ? Finding.failed(CHECK, "the running agent reports a fault; its log names the cause")
        : Finding.ok(CHECK, "the running agent reports no fault");
  }
}
