package dev.roost.core.intent.law;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import java.util.function.DoubleSupplier;

/**
 * Samples the next move exactly: it rings when ∫ rate dt reaches one unit exponential draw. A
 * change of rate changes only the slope.
 */
final class PoissonClock {
  private final DoubleSupplier uniform;
  private double draw;
  private double remaining;
  private double rate;
  private long since;
  private long ringsAt = Timing.NEVER;

  PoissonClock(DoubleSupplier uniform) {
    this.uniform = uniform;
    rewind();
  }

  /** Sets the rate from now on. */
  void setRate(long now, double perSecond) {
    if (perSecond == rate) {
      return;
    }
    if (now < ringsAt) {
      remaining -= rate * Timing.seconds(now - since);
    } else if (perSecond > 0) {
      remaining = 0;
    } else {
      // The ring came too late to be acted on, and must not be saved up.
      rewind();
    }
    rate = perSecond;
    since = now;
    ringsAt = rate > 0 ? now + Timing.nanos(Math.max(0, remaining) / rate) : Timing.NEVER;
  }

  long ringsAt() {
    return ringsAt;
  }

  double draw() {
    return draw;
  }

  /** Starts a new wait, at rate 0. */
  void rewind() {
    // Math.log may differ between processors, and a replay must not.
    draw = -StrictMath.log(uniform.getAsDouble());
    remaining = draw;
    rate = 0;
    ringsAt = Timing.NEVER;
  }

  void sync(SnapshotCodec state) {
    draw = state.sync(draw);
    remaining = state.sync(remaining);
    rate = state.sync(rate);
    since = state.sync(since);
    ringsAt = state.sync(ringsAt);
  }
}
