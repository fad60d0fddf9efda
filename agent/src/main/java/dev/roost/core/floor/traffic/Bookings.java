package dev.roost.core.floor.traffic;

import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bookings at one instant, and where all robots will rest once those are done.
 *
 * <p>It keeps the rule that rules out deadlock: if the booked robots drove one after another, in
 * the order of their tickets, each would find room at every step. So the first can always go on.
 */
final class Bookings {
  private final long now;
  private final Mission mission;
  private final Capacities limits;
  private final List<Traveller> robots;
  private final List<Traveller> inOrder = new ArrayList<>();

  // Units by limit.
  private final int[] resting;
  private final int[] fixed;

  /** Drops the bookings that no longer keep the rule, or that take a closed edge. */
  Bookings(long now, Mission mission, List<Traveller> robots, BitSet closedEdges) {
    this.now = now;
    this.mission = mission;
    this.robots = robots;
    limits = mission.capacities();
    resting = new int[limits.size()];
    fixed = new int[limits.size()];
    for (Traveller robot : robots) {
      if (robot.isFixed(now)) {
        for (int limit : robot.footprint(mission).limits()) {
          resting[limit]++;
          fixed[limit]++;
        }
      } else if (end(robot) >= 0) {
        rest(end(robot), 1);
      }
      if (!robot.takesSteps(now) || Arrays.stream(robot.route).anyMatch(closedEdges::get)) {
        robot.dropRoute();
      }
    }
    for (Traveller robot :
        robots.stream()
            .filter(each -> each.booked > 0)
            .sorted(Comparator.comparingLong(each -> each.ticket))
            .toList()) {
      if (lastBlockedStep(robot, robot.route, robot.booked) < 0) {
        enter(robot);
      } else {
        robot.dropRoute();
      }
    }
  }

  /** Where the steps that the robot is cleared for end. */
  int end(Traveller robot) {
    return robot.footprint(mission).end();
  }

  List<Traveller> inOrder() {
    return inOrder;
  }

  /** Books the first steps of the robot's route, which must not be blocked. */
  void book(Traveller robot, int steps) {
    robot.booked = steps;
    robot.ticket = inOrder.isEmpty() ? 0 : inOrder.get(inOrder.size() - 1).ticket + 1;
    enter(robot);
  }

  private void enter(Traveller robot) {
    inOrder.add(robot);
    move(end(robot), mission.graph().edge(robot.route[robot.booked - 1]).to());
  }

  /** A robot will rest at another place. */
  void move(int from, int to) {
    rest(from, -1);
    rest(to, 1);
  }

  private void rest(int place, int robotCount) {
    for (int limit : limits.ofPlace(place)) {
      resting[limit] += robotCount;
    }
  }

  /** The units of the limit that will be free. */
  int room(int limit) {
    return limits.capacity(limit) - resting[limit];
  }

  boolean isFullOfFixed(int limit) {
    return fixed[limit] >= limits.capacity(limit);
  }

  /** A limit that resting robots will keep this one from entering by the edge, or -1. */
  int fullLimit(Traveller robot, int edge) {
    for (int limit : limits.ofMove(edge)) {
      if (room(limit) <= 0 && !isUnder(end(robot), limit)) {
        return limit;
      }
    }
    return -1;
  }

  /** Among the first steps of a way; -1 if all are free. */
  int lastBlockedStep(Traveller robot, int[] way, int steps) {
    int step = steps - 1;
    while (step >= 0 && fullLimit(robot, way[step]) < 0) {
      step--;
    }
    return step;
  }

  boolean isUnder(int place, int limit) {
    for (int own : limits.ofPlace(place)) {
      if (own == limit) {
        return true;
      }
    }
    return false;
  }

  /** The robots that could be given a booking now. One that has got to its charger stays there. */
  Stream<Traveller> idle() {
    return robots.stream()
        .filter(robot -> robot.booked == 0 && robot.takesSteps(now) && end(robot) >= 0)
        .filter(
            robot -> robot.holding().getDuty() == Duty.DUTY_WORK || !robot.isClearedToItsGoal());
  }
}
