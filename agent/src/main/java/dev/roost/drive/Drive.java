package dev.roost.drive;

import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import java.util.function.Consumer;

/**
 * Carries out moves, one at a time.
 *
 * <p>The agent's thread calls every method, and none may block. A drive may report from any thread.
 * The agent times each move, and cancels one that takes too long.
 *
 * <p>The robot holds every place in which its body may be, and only the drive's word frees one. So
 * capacities hold only if each {@link DriveEvent} is true when it is reported. A drive that does
 * not know where the robot is says nothing of it.
 */
public interface Drive extends AutoCloseable {
  /** Called once, before the first move. */
  void start(Consumer<DriveEvent> events);

  /**
   * Starts the move, and later reports its arrival or failure.
   *
   * <p>After a cancel, a breakdown or a restart of the agent, the same move may be ordered again
   * under a new number. The body may then be anywhere on the way that it had been given. Finish the
   * move from there, without going back to the origin, or report {@link DriveEvent.Located}.
   */
  void go(Move move);

  /** Whether the drive can take a whole route. It is asked before each move. */
  default boolean takesRoutes() {
    return false;
  }

  /**
   * Takes the place of {@link #go} in a drive that takes routes. The robot makes these moves, whose
   * numbers rise by one, without stopping between them. The drive reports the arrival of each as
   * the robot passes its end, or the failure of the one that it gives up. An arrival also stands
   * for those before it.
   *
   * <p>A call while the robot is under way makes its route longer or shorter. The list then starts
   * with the first move whose arrival the agent has yet to hear of. Report the arrival of the
   * list's last move only once the robot has stopped there. If it is too late for that, the robot
   * stops at the next place of the old route where it can, and the drive reports only that place,
   * as {@link DriveEvent.Located}.
   */
  default void follow(List<Move> route) {
    go(route.get(0));
  }

  /** Gives the mission in force: before {@link #start}, and again after each revision. */
  default void useMission(Mission mission) {}

  /**
   * The robot stands at a site with chargers, and holds one. Only a drive that reports {@link
   * DriveEvent.Charge} is asked.
   */
  default void startCharging(Site site) {}

  /** Leaves the charger. A move may follow at once. */
  default void stopCharging() {}

  /**
   * Stops the move if it is still under way, and drops the rest of its route. No report is owed for
   * it, but the robot holds its way until it is located or has made the move after all. So report
   * {@link DriveEvent.Located} if it comes to rest at a known place, even the origin.
   */
  default void cancel(Move move) {}

  /** Stops the robot and releases the drive's resources. It may block briefly. */
  @Override
  default void close() {}
}
