package example;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Site.Position;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Drives a pretend rover in straight lines. Put your own motor control in {@link #roll}. */
final class RoverDrive implements Drive {
  private static final double METRES_PER_SECOND = 1;

  /** The agent's calls must not block, so the motors get a thread of their own. */
  private final ExecutorService motors = Executors.newSingleThreadExecutor();

  private Consumer<DriveEvent> events = event -> {};
  private Future<?> trip = CompletableFuture.completedFuture(null);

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
    try {
      roll(to.x() - from.x(), to.y() - from.y());
      events.accept(new DriveEvent.Arrived(move.number()));
    } catch (InterruptedException cancelled) {
      System.out.println("braking");
    }
  }

  private static void roll(double eastMetres, double northMetres) throws InterruptedException {
    System.out.println("rolling " + eastMetres + " m east and " + northMetres + " m north");
    Thread.sleep((long) (1000 * Math.hypot(eastMetres, northMetres) / METRES_PER_SECOND));
  }
}
