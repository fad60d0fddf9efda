package dev.roost.harness.run;

import dev.roost.mission.FloorOrders;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;

/**
 * Watches the truth of one run. Times are mission seconds, sites are indexes, and calls come one at
 * a time, in order of time.
 */
public interface RunObserver {
  RunObserver NONE = new RunObserver() {};

  /**
   * The robot counts at this site from now on, without having moved there: at the start, on joining
   * or restarting, or after a failed move.
   */
  default void placed(double seconds, String robot, int site) {}

  /** The robot no longer counts: it is out of service, or else it has crashed or is lost. */
  default void removed(double seconds, String robot, boolean outOfService) {}

  /** The robot has set out on one edge, or in the Markov model on a whole trip. */
  default void departed(double seconds, String robot, int from, int to) {}

  default void arrived(double seconds, String robot, int site) {}

  /**
   * The robot has taken up other work. With any duty but {@code DUTY_WORK} it does not count,
   * though its moves are still told.
   */
  default void dutyChanged(double seconds, String robot, Duty duty) {}

  /** The robot has published this, which tells its charge and what it waits for. */
  default void announced(double seconds, String robot, Presence presence) {}

  /** A revision has these orders about the floor. Its target follows, by {@link #retargeted}. */
  default void ordered(double seconds, FloorOrders orders) {}

  /** The operator changed the target to these shares. */
  default void retargeted(double seconds, double[] shares) {}

  /** A fault began or ended. */
  default void fault(double seconds, String description) {}

  /**
   * How good the published censuses are; a few times a second, from models that have them.
   *
   * @param ageSeconds the mean time since each site's latest census was published
   * @param error the sum over sites of the distance between that census and the true count
   */
  default void census(double seconds, double ageSeconds, int error) {}

  /**
   * Called now and then, with arrays that are only lent.
   *
   * @return whether the run should go on; if not, it ends with a result
   */
  default boolean progress(double seconds, int[] counts, int[] target, long moves) {
    return true;
  }
}
