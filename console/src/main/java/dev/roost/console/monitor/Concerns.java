package dev.roost.console.monitor;

import dev.roost.console.monitor.Concern.Severity;
import dev.roost.console.operate.HeldPlaces;
import dev.roost.console.operate.Remedies;
import dev.roost.console.page.MapNames;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lists what needs attention, the gravest first. Robots with the same trouble share one line. */
final class Concerns {
  private static final int MAX_LISTED = 100;

  /** Shorter queues come and go too quickly to be read. */
  private static final int LEAST_QUEUE = 3;

  /** Half of what makes a robot raise an alert, and already enough to slow the swarm. */
  private static final int SLOW_ECHO_MILLIS = 1000;

  private final List<Concern> found = new ArrayList<>();
  private final Mission mission;

  private final List<HeldPlaces> held;

  private Concerns(Mission mission, List<HeldPlaces> held) {
    this.mission = mission;
    this.held = held;
  }

  static List<Concern> of(SwarmState state, Mission mission, FloorState floor) {
    Concerns concerns = new Concerns(mission, HeldPlaces.all(state, mission));
    boolean connected = state.brokers().stream().anyMatch(BrokerState::connected);
    concerns.addLinks(state, connected);
    concerns.addHeldPlaces();
    concerns.addObstacles(floor);
    // Without a broker, every robot seems silent.
    if (connected) {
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

  private void addLinks(SwarmState state, boolean connected) {
    if (!connected) {
      found.add(
          new Concern(
              Severity.FAULT,
              "No broker answers, so nothing is known of the robots",
              "Start the broker, or mend the network. Robots that have lost it too hold still."));
      return;
    }
    if (!state.isAlive()) {
      found.add(
          new Concern(
              Severity.FAULT,
              "No robot is heard",
              "Check that the robots are on and reach this broker, and that their mission has this name."));
    }
    for (BrokerState broker : state.brokers()) {
      if (!broker.connected()) {
        found.add(
            new Concern(
                Severity.WARNING,
                broker.url() + " is out of reach",
                "Start that broker, or mend the network."));
      }
    }
  }

  private void addHeldPlaces() {
    for (HeldPlaces each : held) {
      Severity severity = each.waiting().isEmpty() ? Severity.WARNING : Severity.FAULT;
      Way first =
          each.places().stream()
              .findFirst()
              .flatMap(name -> MapNames.find(name, mission))
              .orElse(null);
      found.add(
          new Concern(severity, each.cause(), each.remedy())
              .at(first)
              .about(each.robot())
              .offeringRemoval());
    }
  }

  private void addObstacles(FloorState floor) {
    for (int site : floor.deadSpots()) {
      add(Severity.FAULT, "Dead spot at %s", Way.at(site), Remedies.of(Alert.ALERT_DEAD_SPOT));
    }
    for (Way lane : floor.blockedLanes()) {
      add(Severity.FAULT, "Lane %s is blocked", lane, Remedies.of(Alert.ALERT_LANE_BLOCKED));
    }
    for (Way lane : floor.suspectLanes()) {
      add(
          Severity.WARNING,
          "A move failed on lane %s",
          lane,
          "Look at the lane, and at that robot's drive.");
    }
    for (FloorState.WaitingRobots queue : floor.queues()) {
      if (queue.robots() >= LEAST_QUEUE && !HeldPlaces.explain(held, queue.name())) {
        String text = queue.robots() + " robots wait for " + queue.name();
        String remedy = "They take turns. If the queue does not move, look at what stands there.";
        found.add(new Concern(Severity.WARNING, text, remedy).at(queue.at()));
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
      String remedy =
          "If that lasts, check the broker of that zone, and that some robot is in service.";
      found.add(
          new Concern(Severity.WARNING, "No census from " + Words.some(uncounted), remedy)
              .at(Way.at(mission.graph().indexOf(uncounted.get(0)))));
    }
  }

  private void addOrders(FloorState floor) {
    String toOpen = "Pick this line to open it again.";
    floor
        .closures()
        .places()
        .forEach(place -> add(Severity.ORDER, "%s is closed", Way.at(place), toOpen));
    floor
        .closures()
        .lanes()
        .forEach(lane -> add(Severity.ORDER, "Lane %s is closed", lane, toOpen));
    floor
        .recalled()
        .forEach(
            (robot, site) ->
                found.add(
                    new Concern(
                            Severity.ORDER,
                            robot + " is recalled to " + site,
                            "Pick this line to release it.")
                        .about(robot)));
  }

  private void add(Severity severity, String format, Way at, String remedy) {
    found.add(
        new Concern(severity, format.formatted(MapNames.of(at, mission.graph())), remedy).at(at));
  }

  private void addRobots(SwarmState state) {
    Function<RobotState, RobotCondition> conditions = RobotCondition.within(state, mission);
    Set<String> holders =
        held.stream().map(HeldPlaces::robot).filter(Objects::nonNull).collect(Collectors.toSet());
    Map<Concern, List<String>> robotsByTrouble = new LinkedHashMap<>();
    for (RobotState robot : state.robots()) {
      if (!holders.contains(robot.id())) {
        for (Concern trouble : troublesOf(robot, conditions.apply(robot))) {
          robotsByTrouble.computeIfAbsent(trouble, any -> new ArrayList<>()).add(robot.id());
        }
      }
    }
    robotsByTrouble.forEach((trouble, robots) -> found.add(trouble.sharedBy(robots)));
  }

  private List<Concern> troublesOf(RobotState robot, RobotCondition condition) {
    if (condition == RobotCondition.LOST) {
      return List.of(new Concern(Severity.WARNING, "Lost", Remedies.SILENT));
    } else if (condition == RobotCondition.MISSING) {
      return List.of(new Concern(Severity.FAULT, "Missing", Remedies.SILENT));
    }
    boolean explained = robot.waitsFor().filter(name -> HeldPlaces.explain(held, name)).isPresent();
    List<Concern> alerts =
        robot.presence().getAlertsList().stream()
            .filter(alert -> !isAboutThePlace(alert) && !(explained && alert == Alert.ALERT_STUCK))
            .map(alert -> troubleOf(robot, alert))
            .toList();
    if (!alerts.isEmpty()) {
      return alerts;
    } else if (condition == RobotCondition.OUT_OF_SERVICE) {
      return List.of(new Concern(Severity.WARNING, "Out of service", Remedies.OUT_OF_SERVICE));
    }
    return robot.presence().getEchoMs() >= SLOW_ECHO_MILLIS
        ? List.of(
            new Concern(
                Severity.WARNING, "Messages take over 1 s", Remedies.of(Alert.ALERT_SLOW_LINK)))
        : List.of();
  }

  private Concern troubleOf(RobotState robot, Alert alert) {
    String spaced = Words.spaced(alert);
    String words = Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1);
    Optional<String> subject =
        robot.presence().getAlertSubjectsList().stream()
            .filter(each -> each.getAlert() == alert)
            .map(AlertSubject::getSubject)
            .findFirst();
    if (alert == Alert.ALERT_ROOM_UNKNOWN) {
      // Its subject is no place, but the robots that do not answer.
      String text = words + subject.map(robots -> " (" + robots + ")").orElse("");
      return new Concern(Severity.FAULT, text, Remedies.of(alert)).offeringRemoval();
    }
    return new Concern(
            Severity.FAULT,
            words + subject.map(name -> " at " + name).orElse(""),
            Remedies.of(alert))
        .at(subject.flatMap(name -> MapNames.find(name, mission)).orElse(null));
  }
}
