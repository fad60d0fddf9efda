package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One round of the keeper's work on the floor: it routes the robots that ask, books their way
 * through places with a capacity, and clears them for the steps whose turn has come.
 *
 * <p>A robot books a whole <em>passage</em>: the steps up to its goal, or to the next place without
 * a capacity. So it never has to rest where it would be in the way.
 */
public final class TrafficRound {
  /** A step is cleared this long before the robot gets to it, so that it need not slow down. */
  public static final long LEAD = 1500 * MILLISECOND;

  /** Robots that wait for a step claim this often. */
  public static final long WAITING_BEAT = 400 * MILLISECOND;

  private static final long SEARCH_AGAIN = SECOND;
  private static final long WORTH_TELLING = SECOND;

  /** A robot that has waited this long, with no turn in sight, raises an alert. */
  public static final long STUCK_AFTER = 60 * SECOND;

  /** Keeps one step of the agent short when a whole swarm asks at once. */
  private static final int MOST_SEARCHES = 64;

  private final long now;
  private final AgentContext context;
  private final Mission mission;
  private final Capacities limits;
  private final List<Traveller> robots;
  private final BitSet closedEdges;
  private final int[] held;
  private final Bookings bookings;
  private @Nullable RouteChooser routes;
  private int searches;

  private TrafficRound(long now, AgentContext context, List<Traveller> robots) {
    this.now = now;
    this.context = context;
    this.robots = robots;
    mission = context.loaded().mission();
    limits = mission.capacities();
    closedEdges = context.closedEdges(now);
    held = new int[limits.size()];
    robots.forEach(robot -> hold(robot, 1));
    robots.stream().filter(robot -> robot.way().hasFallenBack()).forEach(this::placeAfterFailure);
    bookings = new Bookings(now, mission, robots, closedEdges);
  }

  /** Changes the robots' holdings, and returns whether any robot is left wanting steps. */
  static boolean run(long now, AgentContext context, List<Traveller> robots) {
    TrafficRound round = new TrafficRound(now, context, robots);
    round.bookPassages();
    round.clearSteps();
    return robots.stream().anyMatch(robot -> round.wantsSteps(robot) || robot.booked > 0);
  }

  private void hold(Traveller robot, int sign) {
    robot.footprint(mission).limits().forEach(limit -> held[limit] += sign);
  }

  /** It gets its origin back if that has room. Otherwise it keeps the edge, and tries it again. */
  private void placeAfterFailure(Traveller robot) {
    Holding holding = robot.holding();
    String stand = robot.way().position().stand();
    int origin = mission.graph().indexOf(stand);
    int edge =
        origin < 0 ? -1 : mission.graph().edgeBetween(origin, robot.footprint(mission).end());
    hold(robot, -1);
    if (edge < 0 || hasRoom(limits.ofPlace(origin))) {
      robot.change(HeldWay.standing(List.of(stand))::writeTo);
    } else if (!holding.getFixed()
        && !robot.isSilent(now)
        && !closedEdges.get(edge)
        && hasRoom(limits.ofMove(edge))) {
      robot.change(HeldWay.standing(robot.way().places())::writeTo);
    }
    hold(robot, 1);
  }

  private boolean hasRoom(int[] some) {
    return Arrays.stream(some).allMatch(limit -> held[limit] < limits.capacity(limit));
  }

  private boolean wantsSteps(Traveller robot) {
    return robot.takesSteps(now) && bookings.end(robot) >= 0 && !robot.isClearedToItsGoal();
  }

  /** Those that have been blocked longest come first, so that nobody starves. */
  private void bookPassages() {
    for (Traveller robot : robots) {
      if (robot.booked == 0 && !wantsSteps(robot)) {
        robot.dropRoute();
        stopWaiting(robot);
      }
    }
    List<Traveller> asking =
        bookings
            .idle()
            .filter(this::wantsSteps)
            .sorted(Comparator.comparingLong(robot -> robot.blockedSince))
            .toList();
    asking.forEach(robot -> serve(robot, null));
    GivingWay givingWay = new GivingWay(now, mission, bookings, closedEdges);
    asking.forEach(robot -> serve(robot, givingWay));
  }

  private void serve(Traveller robot, @Nullable GivingWay givingWay) {
    while (robot.booked == 0 && wantsSteps(robot) && !isYielding(robot)) {
      boolean maySearch = now - robot.searchedAt >= SEARCH_AGAIN && searches < MOST_SEARCHES;
      if (maySearch && (robot.route.length == 0 || robot.blockedSince != NEVER)) {
        chooseRoute(robot);
      }
      clearUnlimitedSteps(robot);
      if (robot.route.length == 0 || !isDue(robot)) {
        return;
      }
      int steps = passageSteps(robot.route);
      int blocked = bookings.lastBlockedStep(robot, robot.route, steps);
      if (blocked < 0) {
        bookings.book(robot, steps);
        stopWaiting(robot);
        return;
      }
      noteWaiting(robot, obstacle(robot, steps, blocked));
      if (givingWay == null || !givingWay.makeWayFor(robot, steps, robot.searchedAt == now)) {
        return;
      }
    }
  }

  private boolean isYielding(Traveller robot) {
    boolean yielding =
        now < robot.yieldsUntil
            && robots.stream()
                .anyMatch(
                    other -> other.holding().getRobot().equals(robot.yieldsTo) && !hasGotBy(other));
    robot.yieldsUntil = yielding ? robot.yieldsUntil : LONG_AGO;
    if (yielding && robot.way().places().size() == 1) {
      robot.change(own -> own.setWaitsFor(robot.yieldsAt));
    }
    return yielding;
  }

  /** A robot that has backed off for another has a booking too, but it ends short of its goal. */
  private boolean hasGotBy(Traveller robot) {
    if (robot.booked == 0) {
      return !wantsSteps(robot);
    }
    String end =
        mission.graph().name(mission.graph().edge(robot.route[robot.route.length - 1]).to());
    return end.equals(robot.holding().getGoal());
  }

  private void chooseRoute(Traveller robot) {
    routes = routes != null ? routes : new RouteChooser(context, bookings, robots, closedEdges);
    routes.choose(robot);
    robot.searchedAt = now;
    searches++;
  }

  private void clearUnlimitedSteps(Traveller robot) {
    int steps = 0;
    while (steps < robot.route.length && limits.ofMove(robot.route[steps]).length == 0) {
      steps++;
    }
    if (steps > 0) {
      int from = bookings.end(robot);
      robot.clear(steps, mission.graph());
      bookings.move(from, bookings.end(robot));
    }
  }

  private int passageSteps(int[] route) {
    int steps = 1;
    while (steps < route.length
        && limits.ofPlace(mission.graph().edge(route[steps - 1]).to()).length > 0) {
      steps++;
    }
    return steps;
  }

  /** The full limit that is least likely to clear. */
  private int obstacle(Traveller robot, int steps, int lastBlocked) {
    return Arrays.stream(robot.route, 0, steps)
        .map(edge -> bookings.fullLimit(robot, edge))
        .filter(limit -> limit >= 0 && bookings.isFullOfFixed(limit))
        .findFirst()
        .orElse(bookings.fullLimit(robot, robot.route[lastBlocked]));
  }

  private boolean isDue(Traveller robot) {
    return robot.arrivesAt(now, mission) - now <= LEAD + 4 * context.link().delay();
  }

  /** A robot may enter a limit if there is room for it and for all earlier bookings of that too. */
  private void clearSteps() {
    int[] awaited = new int[limits.size()];
    for (Traveller robot : bookings.inOrder()) {
      // A robot that has just died would hold the step for ever.
      boolean alive = now - robot.heardAt() <= 2 * WAITING_BEAT + 2 * context.link().delay();
      while (robot.booked > 0 && alive && isDue(robot)) {
        hold(robot, -1);
        OptionalInt full =
            newLimits(robot, 1)
                .filter(limit -> held[limit] + awaited[limit] >= limits.capacity(limit))
                .findFirst();
        if (full.isEmpty()) {
          robot.clear(1, mission.graph());
        }
        hold(robot, 1);
        if (full.isPresent()) {
          noteWaiting(robot, full.getAsInt());
          break;
        }
      }
      newLimits(robot, robot.booked).forEach(limit -> awaited[limit]++);
    }
  }

  /** The limits on the first steps of the robot's route that it does not hold where that begins. */
  private IntStream newLimits(Traveller robot, int steps) {

    return Arrays.stream(robot.route, 0, steps)
        .flatMap(edge -> Arrays.stream(limits.ofMove(edge)))
        .filter(limit -> !bookings.isUnder(bookings.end(robot), limit))
        .distinct();
  }

  /** A booked robot's turn always comes, however long the queue, so that one is not stuck. */
  private void noteWaiting(Traveller robot, int limit) {
    robot.blockedSince = Math.min(robot.blockedSince, now);
    String name = limits.name(limit);
    boolean stuck =
        robot.booked == 0 && now - robot.blockedSince >= STUCK_AFTER && !isFreedByACharge(limit);
    if (now - robot.blockedSince >= WORTH_TELLING
        && (!name.equals(robot.holding().getWaitsFor()) || stuck != robot.holding().getStuck())) {
      robot.change(own -> own.setWaitsFor(name).setStuck(stuck));
    }
  }

  private boolean isFreedByACharge(int limit) {
    return robots.stream()
        .anyMatch(
            robot ->
                robot.holding().getDuty() == Duty.DUTY_CHARGING
                    && !robot.isSilent(now)
                    && robot.footprint(mission).limits().contains(limit));
  }

  private static void stopWaiting(Traveller robot) {
    robot.blockedSince = NEVER;
    if (!robot.holding().getWaitsFor().isEmpty()) {
      robot.change(own -> own.clearWaitsFor().clearStuck());
    }
  }
}
