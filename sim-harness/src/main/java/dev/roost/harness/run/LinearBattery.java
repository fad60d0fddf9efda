package dev.roost.harness.run;

import dev.roost.mission.Battery;

/** A battery that starts full, and runs down or charges at a steady rate. Times are in seconds. */
public final class LinearBattery {
  private static final double STEP = 0.01;

  /** Keeps rounding from leaving a battery not quite empty, or not quite full. */
  private static final double NUDGE = 1e-9;

  private final Battery expected;
  private double level = 1;
  private double atSeconds;
  private double perSecond;

  public LinearBattery(Battery expected, double nowSeconds) {
    this.expected = expected;
    atSeconds = nowSeconds;
  }

  /** From 0 to 1. */
  public double level(double nowSeconds) {
    double exact = level + perSecond * (nowSeconds - atSeconds);
    return exact < NUDGE ? 0 : exact > 1 - NUDGE ? 1 : exact;
  }

  /** From now on it lasts this part of the time that the mission expects. */
  public void drain(double nowSeconds, double lasts) {
    setRate(nowSeconds, -1 / (lasts * expected.runSeconds()));
  }

  public void charge(double nowSeconds) {
    setRate(nowSeconds, 1 / expected.chargeSeconds());
  }

  /** The robot is switched off. */
  public void rest(double nowSeconds) {
    setRate(nowSeconds, 0);
  }

  private void setRate(double nowSeconds, double rate) {
    level = level(nowSeconds);
    atSeconds = nowSeconds;
    perSecond = rate;
  }

  /** Until the level next reaches a whole hundredth; infinite if it never will. */
  public double secondsToNextStep(double nowSeconds) {
    double now = level(nowSeconds);
    double next =
        STEP
            * (perSecond > 0
                ? Math.floor(now / STEP + STEP) + 1
                : Math.ceil(now / STEP - STEP) - 1);
    return perSecond == 0 || next < -NUDGE || next > 1 + NUDGE
        ? Double.POSITIVE_INFINITY
        : (next - now) / perSecond;
  }
}
