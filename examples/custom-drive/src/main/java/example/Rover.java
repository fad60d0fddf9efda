package example;

import dev.roost.InputException;
import dev.roost.robot.Robot;
import java.nio.file.Path;

/** One member of a swarm, with a drive of its own. */
public final class Rover {
  private Rover() {}

  public static void main(String[] args) throws InterruptedException {
    if (args.length != 4) {
      System.err.println("usage: Rover MISSION ID SITE BROKER");
      System.exit(2);
    }
    try {
      Robot robot =
          Robot.builder(Path.of(args[0]), args[1])
              .site(args[2])
              .brokers(args[3])
              .drive(new RoverDrive())
              .onMove(move -> System.out.println("off to " + move.to().name()))
              .start();
      // With a goodbye, the swarm makes up for this robot at once.
      Runtime.getRuntime().addShutdownHook(new Thread(robot::close));
      robot.awaitStop();
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }
}
