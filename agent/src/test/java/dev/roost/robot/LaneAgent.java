package dev.roost.robot;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.drive.TimedDrive;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * An agent whose drive holds a file while it crosses an edge. The file system so tells, apart from
 * all of Roost, whether two robots were ever on the edge at once.
 */
final class LaneAgent implements Drive {
  private final TimedDrive timed = new TimedDrive();
  private final Path lane;

  private LaneAgent(Path lane) {
    this.lane = lane;
  }

  /** Takes the arguments that {@link ProcessSwarm#command} gives. */
  public static void main(String[] args) throws InterruptedException {
    Path mission = Path.of(args[0]);
    try (Robot robot =
        Robot.builder(mission, args[2])
            .site(args[4])
            .brokers(args[6])
            .drive(new LaneAgent(mission.resolveSibling("lane")))
            .start()) {
      robot.awaitStop();
    }
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    timed.start(
        event -> {
          if (event instanceof DriveEvent.Arrived) {
            System.out.println(lane.toFile().delete() ? "crossed" : "met another robot");
          }
          events.accept(event);
        });
  }

  @Override
  public void go(Move move) {
    if (!lane.toFile().mkdir()) {
      System.out.println("met another robot");
    }
    timed.go(move);
  }
}
