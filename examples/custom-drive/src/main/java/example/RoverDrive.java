package example;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Site.Position;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Drives a pretend rover in straight lines. Put your own motor control in {@link #roll}. */
final class RoverDrive implements Drive {
  private static final double METRES_PER_SECOND = 1;
  private static final double STEP_METRES = 0.05;

  /** From this far off, the rover leaves room for another at a site. */
  private static final double CLEARANCE_METRES = 0.5;

  /** The agent's calls must not block, so the motors get a thread of their own. */
  private final ExecutorService motors = Executors.newSingleThreadExecutor();

  private Consumer<DriveEvent> events = event -> {};
  private Future<?> trip = CompletableFuture.completedFuture(null);

  /** A real rover asks its localization. This one starts at the origin of its first move. */
  private Optional<Position> pose = Optional.empty();

  @Override
  public void start(Consumer<DriveEvent> events) {
    this.events = events;
  }

  @Override
  public void go(Move move) {
    trip = motors.submit(() -> travel(move));
  }

  @Override
  public void cancel(Move move) {
    trip.cancel(true);
  }

  @Override
  public void close() {
    motors.shutdownNow();
  }

  private void travel(Move move) {
    Position from = move.from().position();
    Position to = move.to().position();
    if (from == null || to == null) {
      events.accept(new DriveEvent.Failed(move.number(), "a site has no position"));
      return;
    }
    // A move that was cancelled is ordered again, so the rover may be anywhere on the lane.
    Position at = pose.orElse(from);
    System.out.println(
        "rolling " + (to.x() - at.x()) + " m east and " + (to.y() - at.y()) + " m north");
    boolean hasLeft = false;
    try {
      while (!at.equals(to)) {
        at = roll(at, to);
        pose = Optional.of(at);
        if (!hasLeft && metres(at, to) < metres(from, to) - CLEARANCE_METRES) {
          hasLeft = true;
          events.accept(new DriveEvent.Left(move.number()));
        }
      }
      events.accept(new DriveEvent.Arrived(move.number()));
    } catch (InterruptedException cancelled) {
      System.out.println("braking");
    }
  }

  /** Makes one step toward the goal, and returns where that has brought the rover. */
  private static Position roll(Position at, Position goal) throws InterruptedException {
    Thread.sleep((long) (1000 * STEP_METRES / METRES_PER_SECOND));
    double share = STEP_METRES / metres(at, goal);
    return share >= 1
        ? goal
        : new Position(at.x() + share * (goal.x() - at.x()), at.y() + share * (goal.y() - at.y()));
  }

  private static double metres(Position one, Position other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }
}
