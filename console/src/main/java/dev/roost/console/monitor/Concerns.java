package dev.roost.console.monitor;

import dev.roost.console.monitor.Concern.Severity;
import dev.roost.console.page.Way;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.operator.BrokerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Alert;
import dev.roost.proto.AlertSubject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lists what needs attention, the gravest first. Robots with the same trouble share one line. */
final class Concerns {
  private static final int MAX_LISTED = 100;

  /** Shorter queues come and go too quickly to be read. */
  private static final int LEAST_QUEUE = 3;

  /** Half of what makes a robot raise an alert, and already enough to slow the swarm. */
  private static final int SLOW_ECHO_MILLIS = 1000;

  private final List<Concern> found = new ArrayList<>();
  private final Mission mission;

  private Concerns(Mission mission) {
    this.mission = mission;
  }

  static List<Concern> of(SwarmState state, Mission mission, FloorState floor) {
    Concerns concerns = new Concerns(mission);
    concerns.addObstacles(floor);
    // Without a broker, every robot seems silent.
    if (state.brokers().stream().anyMatch(BrokerState::connected)) {
      concerns.addRobots(state);
      concerns.addUncountedSites(state);
    }
    concerns.addOrders(floor);
    return concerns.found.stream()
        .sorted(Comparator.comparing(Concern::severity))
        .limit(MAX_LISTED)
        .toList();
  }

  /** The robot that raises such an alert only speaks for a place, and is well itself. */
  static boolean isAboutThePlace(Alert alert) {
    return alert == Alert.ALERT_DEAD_SPOT || alert == Alert.ALERT_LANE_BLOCKED;
  }

  private void addObstacles(FloorState floor) {
    floor.deadSpots().forEach(site -> add(Severity.FAULT, "Dead spot at %s", Way.at(site)));
    floor.blockedLanes().forEach(lane -> add(Severity.FAULT, "Lane %s is blocked", lane));
    floor.suspectLanes().forEach(lane -> add(Severity.WARNING, "A move failed on lane %s", lane));
    for (FloorState.WaitingRobots queue : floor.queues()) {
      if (queue.robots() >= LEAST_QUEUE) {
        String text = queue.robots() + " robots wait for " + queue.name();
        found.add(new Concern(Severity.WARNING, text, queue.at(), null));
      }
    }
  }

  private void addUncountedSites(SwarmState state) {
    List<String> uncounted =
        mission.sites().stream()
            .filter(site -> state.count(site).isEmpty())
            .map(Site::name)
            .toList();
    if (state.isAlive() && !uncounted.isEmpty()) {
      Way first = Way.at(mission.graph().indexOf(uncounted.get(0)));
      found.add(
          new Concern(Severity.WARNING, "No census from " + Words.some(uncounted), first, null));
    }
  }

  private void addOrders(FloorState floor) {
    floor.closures().places().forEach(place -> add(Severity.ORDER, "%s is closed", Way.at(place)));
    floor.closures().lanes().forEach(lane -> add(Severity.ORDER, "Lane %s is closed", lane));
    floor
        .recalled()
        .forEach(
            (robot, site) ->
                found.add(
                    new Concern(Severity.ORDER, robot + " is recalled to " + site, null, robot)));
  }

  private void add(Severity severity, String format, Way at) {
    found.add(new Concern(severity, format.formatted(MapNames.of(at, mission.graph())), at, null));
  }

  private void addRobots(SwarmState state) {
    Function<RobotState, RobotCondition> conditions = RobotCondition.within(state, mission);
    Map<Concern, List<String>> robotsByTrouble = new LinkedHashMap<>();
    for (RobotState robot : state.robots()) {
      for (Concern trouble : troublesOf(robot, conditions.apply(robot))) {
        robotsByTrouble.computeIfAbsent(trouble, any -> new ArrayList<>()).add(robot.id());
      }
    }
    robotsByTrouble.forEach(
        (trouble, robots) ->
            found.add(
                new Concern(
                    trouble.severity(),
                    trouble.text() + ": " + Words.some(robots),
                    trouble.at(),
                    robots.get(0))));
  }

  private List<Concern> troublesOf(RobotState robot, RobotCondition condition) {
    if (condition == RobotCondition.LOST) {
      return List.of(new Concern(Severity.WARNING, "Lost", null, null));
    } else if (condition == RobotCondition.MISSING) {
      return List.of(new Concern(Severity.FAULT, "Missing", null, null));
    }
    List<Concern> alerts =
        robot.presence().getAlertsList().stream()
            .filter(alert -> !isAboutThePlace(alert))
            .map(alert -> troubleOf(robot, alert))
            .toList();
    if (!alerts.isEmpty()) {
      return alerts;
    } else if (condition == RobotCondition.OUT_OF_SERVICE) {
      return List.of(new Concern(Severity.WARNING, "Out of service", null, null));
    }
    return robot.presence().getEchoMs() >= SLOW_ECHO_MILLIS
        ? List.of(new Concern(Severity.WARNING, "Messages take over 1 s", null, null))
        : List.of();
  }

  private Concern troubleOf(RobotState robot, Alert alert) {
    String words = Words.spaced(alert);
    Optional<String> subject =
        robot.presence().getAlertSubjectsList().stream()
            .filter(each -> each.getAlert() == alert)
            .map(AlertSubject::getSubject)
            .findFirst();
    return new Concern(
        Severity.FAULT,
        Character.toUpperCase(words.charAt(0))
            + words.substring(1)
            + subject.map(name -> " at " + name).orElse(""),
        subject.flatMap(name -> MapNames.find(name, mission)).orElse(null),
        null);
  }
}
