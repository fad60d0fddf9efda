package dev.roost.harness.agents;

import dev.roost.harness.fault.Fault;

/** Whether one robot can reach its broker. Episodes may overlap, so each fault is counted. */
final class VirtualRadio {
  private final VirtualTime time;
  private final Runnable onLapse;
  private int stalled;
  private int deaf;
  private int mute;
  private boolean outOfReach;
  private long changes;

  /** The action runs once the broker has heard nothing for its keep-alive. */
  VirtualRadio(VirtualTime time, Runnable onLapse) {
    this.time = time;
    this.onLapse = onLapse;
  }

  /** The process stands still, and sends no keep-alives. Returns what ends that. */
  Runnable stall() {
    change(() -> stalled++);
    return () -> change(() -> stalled--);
  }

  /** Returns what ends it. */
  Runnable cut(Fault.Direction blocked) {
    count(blocked, 1);
    return () -> count(blocked, -1);
  }

  /** The robot has entered or left a dead spot, or a zone whose broker is down. */
  void setOutOfReach(boolean unreachable) {
    if (unreachable != outOfReach) {
      outOfReach = unreachable;
      count(Fault.Direction.BOTH, unreachable ? 1 : -1);
    }
  }

  boolean isStalled() {
    return stalled > 0;
  }

  boolean canReceive() {
    return deaf == 0;
  }

  boolean canSend() {
    return mute == 0;
  }

  /** A link that fails one way stands for messages denied, which keep-alives survive. */
  boolean canKeepAlive() {
    return stalled == 0 && (canReceive() || canSend());
  }

  private void count(Fault.Direction blocked, int sign) {
    change(
        () -> {
          deaf += blocked == Fault.Direction.OUT ? 0 : sign;
          mute += blocked == Fault.Direction.IN ? 0 : sign;
        });
  }

  private void change(Runnable change) {
    boolean couldKeepAlive = canKeepAlive();
    change.run();
    if (couldKeepAlive != canKeepAlive()) {
      long mine = ++changes;
      if (couldKeepAlive) {
        time.after(
            VirtualClient.KEEP_ALIVE_LAPSE_SECONDS,
            () -> {
              if (mine == changes) {
                onLapse.run();
              }
            });
      }
    }
  }
}
