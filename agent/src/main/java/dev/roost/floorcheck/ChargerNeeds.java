package dev.roost.floorcheck;

import dev.roost.mission.Battery;

/**
 * How many chargers a fleet needs. docs/laws.md derives the formulas.
 *
 * @param usable those that are open, and that the capacities leave room to stand at
 * @param busyOnAverage robots × charge_time / (run_time + charge_time)
 * @param needed also allows for the way to the chargers, and for a fleet that starts full
 * @param waySeconds from a working robot to the nearest charger, on average
 */
public record ChargerNeeds(long usable, double busyOnAverage, int needed, double waySeconds) {
  /**
   * The part of its usable charge that a robot is taken to spend before it first goes to charge.
   */
  private static final double SPENT_BEFORE_FIRST_CHARGE = 0.25;

  /** So that 8.000000000000002 chargers are 8. */
  private static final double ROUNDING = 1e-9;

  static ChargerNeeds of(Battery battery, int robots, long usable, double waySeconds) {
    double cycleSeconds = battery.runSeconds() + battery.chargeSeconds();
    double average = robots * battery.chargeSeconds() / cycleSeconds;
    // A charger also stands idle while the next robot comes to it.
    double steady = average + robots * waySeconds / ((1 - battery.reserve()) * cycleSeconds);
    double atFirst = robots / firstTurns(battery, waySeconds);
    int needed = (int) Math.min(robots, Math.ceil(Math.max(steady, atFirst) - ROUNDING));
    return new ChargerNeeds(usable, average, Math.max(1, needed), waySeconds);
  }

  /** Until the charge has fallen from full to the reserve. */
  static double enduranceSeconds(Battery battery) {
    return (1 - battery.reserve()) * battery.runSeconds();
  }

  /**
   * How many robots can take their turn at one charger before a fleet that started full is down to
   * its reserve. One that docks at t charges for ρt, with ρ = charge_time / run_time, so the next
   * docks at (1 + ρ)t + way, and t + way / ρ grows by the factor 1 + ρ with each turn.
   */
  private static double firstTurns(Battery battery, double waySeconds) {
    double ratio = battery.chargeSeconds() / battery.runSeconds();
    double last = enduranceSeconds(battery);
    double first = SPENT_BEFORE_FIRST_CHARGE * last + waySeconds;
    double growth = (last + waySeconds / ratio) / (first + waySeconds / ratio);
    double later = Math.floor(StrictMath.log(growth) / StrictMath.log1p(ratio));
    return later > 0 ? 1 + later : 1;
  }
}
