package dev.roost.robot;

import dev.roost.Internal;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between an agent, which makes one move at a time, and a drive that may take whole routes.
 * For the agent's thread only.
 */
@Internal
public final class RouteFeeder {
  private final Drive drive;

  /** The route that the drive was last given in full, even if it was cut short afterwards. */
  private List<Move> given = List.of();

  private boolean withdrawn;
  private @Nullable Move underWay;
  private long lastHeard;

  public RouteFeeder(Drive drive) {
    this.drive = drive;
  }

  /** The agent begins the route's first move. */
  public void go(List<Move> route) {
    Move move = route.get(0);
    underWay = move;
    if (!drive.takesRoutes()) {
      given = List.of();
      drive.go(move);
    } else if (withdrawn || !isGiven(move) || !isGiven(route.get(route.size() - 1))) {
      give(route);
    }
  }

  /** The route starts with the move under way. */
  public void extend(List<Move> route) {
    if (isGiven(route.get(0))) {
      give(route);
    }
  }

  private void give(List<Move> route) {
    given = List.copyOf(route);
    withdrawn = false;
    drive.follow(given);
  }

  public void stopAfter(Move move) {
    if (isGiven(move) && !withdrawn) {
      withdrawn = true;
      drive.follow(List.of(move));
    }
  }

  public void cancel(Move move) {
    underWay = null;
    withdrawn = true;
    drive.cancel(move);
  }

  /** Passes a report on, after the arrivals that it stands for. The agent answers each at once. */
  public void deliver(DriveEvent event, Consumer<DriveEvent> agent) {
    long passed =
        event instanceof DriveEvent.Arrived arrived
            ? arrived.move()
            : event instanceof DriveEvent.Failed failed ? failed.move() - 1 : 0;
    while (underWay != null
        && underWay.number() <= passed
        && isGiven(underWay)
        && givenMove(passed) != null) {
      lastHeard = underWay.number();
      underWay = null;
      agent.accept(new DriveEvent.Arrived(lastHeard));
    }
    Move overrun = passed > lastHeard && underWay == null ? givenMove(passed) : null;
    if (overrun != null) {
      // The robot has gone on beyond the place where the agent stopped it.
      lastHeard = passed;
      agent.accept(new DriveEvent.Located(overrun.to().name()));
    } else if (!(event instanceof DriveEvent.Arrived) || givenMove(passed) == null) {
      noteEnd(event);
      agent.accept(event);
    }
  }

  private void noteEnd(DriveEvent event) {
    if (event instanceof DriveEvent.Failed failed
        && underWay != null
        && failed.move() == underWay.number()) {
      underWay = null;
      withdrawn = true;
    }
  }

  private boolean isGiven(Move move) {
    Move same = givenMove(move.number());
    return same != null
        && same.from().name().equals(move.from().name())
        && same.to().name().equals(move.to().name());
  }

  private @Nullable Move givenMove(long number) {
    long index = given.isEmpty() ? -1 : number - given.get(0).number();
    return index >= 0 && index < given.size() ? given.get((int) index) : null;
  }
}
