package dev.roost.adapter.drive;

import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Health;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The health that the agent is told: the device's own, except just after a halt on a lane. */
final class ReportedHealth {
  private static final Logger LOG = LoggerFactory.getLogger(MoveTracker.class);

  /** The agent repeats the move as soon as the drive is fit, so this spaces the tries. */
  private static final Duration HALT = Duration.ofSeconds(10);

  private final LongSupplier clockNanos;
  private Health ofDevice = new Health(Condition.READY, "");
  private Health reported = ofDevice;
  private @Nullable Health halt;
  private long haltedAtNanos;

  ReportedHealth(LongSupplier clockNanos) {
    this.clockNanos = clockNanos;
  }

  Health current() {
    return reported;
  }

  void hear(Health health) {
    ofDevice = health;
  }

  void halt(String detail) {
    halt = new Health(Condition.BROKEN, detail);
    haltedAtNanos = clockNanos.getAsLong();
  }

  void endHalt() {
    halt = null;
  }

  /** What the agent has yet to be told. */
  Optional<Health> takeNews() {
    if (clockNanos.getAsLong() - haltedAtNanos >= HALT.toNanos()) {
      endHalt();
    }
    Health next = halt == null || ofDevice.condition() == Condition.BROKEN ? ofDevice : halt;
    boolean sameCondition = next.condition() == reported.condition();
    // A battery's detail may change with every reading.
    if (next.equals(reported) || (sameCondition && next.condition() == Condition.LOW_BATTERY)) {
      return Optional.empty();
    }
    // The agent logs an alert when it is raised, but not when its cause changes.
    if (sameCondition) {
      LOG.warn("the drive is out of service: {}", next.detail());
    }
    reported = next;
    return Optional.of(next);
  }
}
