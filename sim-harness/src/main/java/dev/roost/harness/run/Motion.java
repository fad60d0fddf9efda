package dev.roost.harness.run;

import dev.roost.drive.Move;
import org.jspecify.annotations.Nullable;

/** How far a body has got along one edge, in seconds of driving. Not thread-safe. */
final class Motion {
  private final SimulatedBattery.Clock clock;
  private @Nullable Move edge;
  private double doneSeconds;
  private double sinceSeconds;
  private @Nullable Leg leg;
  private int stalls;
  private long timers;

  private record Leg(double toSeconds, Runnable then) {}

  Motion(SimulatedBattery.Clock clock) {
    this.clock = clock;
  }

  /** Null while the body stands at a place. */
  @Nullable Move edge() {
    return edge;
  }

  void enter(Move move) {
    leaveEdge();
    edge = move;
  }

  void leaveEdge() {
    stop();
    edge = null;
    doneSeconds = 0;
  }

  /** Drives forwards or backwards to this point of the edge. */
  void driveTo(double seconds, Runnable then) {
    stop();
    leg = new Leg(seconds, then);
    goOn();
  }

  void stop() {
    interrupt();
    leg = null;
  }

  double doneSeconds() {
    if (leg == null || stalls > 0) {
      return doneSeconds;
    }
    double way = leg.toSeconds - doneSeconds;
    return doneSeconds
        + Math.copySign(Math.min(Math.abs(way), clock.seconds() - sinceSeconds), way);
  }

  boolean isStalled() {
    return stalls > 0;
  }

  /** Stalls may overlap, and each needs its own {@link #endStall}. */
  void stall() {
    interrupt();
    stalls++;
  }

  void endStall() {
    stalls--;
    goOn();
  }

  private void interrupt() {
    doneSeconds = doneSeconds();
    sinceSeconds = clock.seconds();
    timers++;
  }

  private void goOn() {
    Leg current = leg;
    if (current == null || stalls > 0) {
      return;
    }
    sinceSeconds = clock.seconds();
    long timer = ++timers;
    clock.after(
        Math.abs(current.toSeconds - doneSeconds),
        () -> {
          if (timer == timers) {
            leg = null;
            doneSeconds = current.toSeconds;
            current.then.run();
          }
        });
  }
}
