package dev.roost.robot;

import dev.roost.Internal;
import dev.roost.adapter.drive.Lanes;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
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
  private @Nullable Mission mission;

  /** The route that the drive was last given in full, even if it was cut short afterwards. */
  private List<Move> given = List.of();

  /** The drive has been told not to make all of the given route. */
  private boolean withdrawn;

  /** The route was cut short, and not cancelled, so the robot stops at a place. */
  private boolean shortened;

  private @Nullable Move underWay;
  private long lastHeard;
  private boolean broken;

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
    shortened = false;
    drive.follow(given);
  }

  public void stopAfter(Move move) {
    if (isGiven(move) && !withdrawn) {
      withdrawn = true;
      shortened = true;
      drive.follow(List.of(move));
    }
  }

  public void cancel(Move move) {
    underWay = null;
    withdrawn = true;
    shortened = false;
    drive.cancel(move);
  }

  public void useMission(Mission next) {
    mission = next;
    drive.useMission(next);
  }

  /** Passes a report on, after the arrivals that it stands for. The agent answers each at once. */
  public void deliver(DriveEvent event, Consumer<DriveEvent> agent) {
    if (event instanceof DriveEvent.Arrived arrived && givenMove(arrived.move()) != null) {
      arrive(arrived.move(), agent);
    } else if (event instanceof DriveEvent.Left left && givenMove(left.move()) != null) {
      passUpTo(left.move(), agent);
      if (underWay != null && underWay.number() <= left.move()) {
        agent.accept(new DriveEvent.Left(underWay.number()));
      }
    } else if (event instanceof DriveEvent.Failed failed && givenMove(failed.move()) != null) {
      fail(failed, agent);
    } else {
      if (event instanceof DriveEvent.Health health) {
        broken = health.condition() == DriveEvent.Condition.BROKEN;
      }
      agent.accept(event);
    }
  }

  private void arrive(long number, Consumer<DriveEvent> agent) {
    passUpTo(number, agent);
    if (underWay != null && underWay.number() == number && isGiven(underWay)) {
      reportArrival(underWay, agent);
    } else if (mayStopAfter(number)) {
      reportOverrun(number, agent);
    }
  }

  private void fail(DriveEvent.Failed failed, Consumer<DriveEvent> agent) {
    passUpTo(failed.move(), agent);
    Move move = underWay;
    if (move != null && (move.number() == failed.move() || (broken && overruns(failed.move())))) {
      underWay = null;
      withdrawn = true;
      shortened = false;
      agent.accept(new DriveEvent.Failed(move.number(), failed.reason()));
    } else if (!broken) {
      reportOverrun(failed.move() - 1, agent);
    }
  }

  /** The robot has begun this move. It has not stopped at the end of a route that was cut short. */
  private void passUpTo(long number, Consumer<DriveEvent> agent) {
    List<Move> route = given;
    while (underWay != null
        && underWay.number() < number
        && !withdrawn
        && route.stream().anyMatch(this::isUnderWay)) {
      reportArrival(underWay, agent);
    }
  }

  private void reportArrival(Move move, Consumer<DriveEvent> agent) {
    lastHeard = move.number();
    underWay = null;
    agent.accept(new DriveEvent.Arrived(lastHeard));
  }

  /** The robot stands at the end of this move, beyond the place where the agent stopped it. */
  private void reportOverrun(long number, Consumer<DriveEvent> agent) {
    Move overrun = givenMove(number);
    if (overrun != null && number > lastHeard && (underWay == null || overruns(number + 1))) {
      lastHeard = number;
      agent.accept(new DriveEvent.Located(overrun.to().name()));
    }
  }

  private boolean overruns(long number) {
    return shortened && underWay != null && underWay.number() < number;
  }

  /**
   * A cancel may have stopped the robot on the next edge. Where that has no capacity, the last
   * place that it passed is still the best to go by.
   */
  private boolean mayStopAfter(long number) {
    Move next = givenMove(number + 1);
    return shortened || next == null || (mission != null && !Lanes.hasCapacity(next, mission));
  }

  private boolean isUnderWay(Move move) {
    return underWay != null && isSame(move, underWay);
  }

  private boolean isGiven(Move move) {
    Move same = givenMove(move.number());
    return same != null && isSame(same, move);
  }

  /** By names, since a revision gives the same places other targets. */
  private static boolean isSame(Move one, Move other) {
    return one.number() == other.number()
        && one.from().name().equals(other.from().name())
        && one.to().name().equals(other.to().name());
  }

  private @Nullable Move givenMove(long number) {
    long index = given.isEmpty() ? -1 : number - given.get(0).number();
    return index >= 0 && index < given.size() ? given.get((int) index) : null;
  }
}
