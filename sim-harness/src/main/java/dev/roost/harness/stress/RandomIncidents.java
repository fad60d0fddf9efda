package dev.roost.harness.stress;

import static dev.roost.harness.stress.RandomFloors.DEPOT;

import dev.roost.graph.Edge;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.mission.Battery;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Draws what befalls robots that have bodies: one fault or order, or a few that are worst together.
 */
final class RandomIncidents {
  private static final RobotSelection ALL = new RobotSelection(0, 1, false, Optional.empty());
  private static final RobotSelection ONE = RobotSelection.any(1);
  private static final double SHORT_SECONDS = 40;

  /** Beyond the time-out of a move, and the time after which a wait must be explained. */
  private static final double LONG_SECONDS = 250;

  private final SplittableRandom random;
  private final Mission mission;
  private final Supplier<Fault> outage;
  private final Supplier<RobotSelection> some;
  private final boolean charges;
  private final boolean hasDepot;
  private final double at;

  /** The suppliers give an outage, and some robots, as in any other trial. */
  RandomIncidents(
      SplittableRandom random,
      Mission mission,
      Supplier<Fault> outage,
      Supplier<RobotSelection> some) {
    this.random = random;
    this.mission = mission;
    this.outage = outage;
    this.some = some;
    charges = mission.battery().isPresent();
    hasDepot = mission.capacities().ofPlace(DEPOT).length == 0 && mission.trips().isSite(DEPOT);
    at =
        random.nextDouble(
            mission.battery().map(Battery::runSeconds).orElse(random.nextBoolean() ? 10.0 : 60));
  }

  List<Episode> draw() {
    return switch (random.nextInt(20)) {
      case 0 -> List.of(powerCut(at, shortSpan(), ALL));
      case 1 -> blankRobotStartsFirst();
      case 2 -> oneStaysOff();
      case 3 -> deathWhileTheBrokerIsDown();
      case 4 -> votersChange();
      case 5 -> mapChanges();
      case 6, 7, 8, 9, 10 -> List.of(ofHardware());
      default -> List.of(ofTheFloor());
    };
  }

  private Episode ofHardware() {
    return switch (random.nextInt(10)) {
      case 0 -> new Episode(at, shortSpan(), new Fault.Stall(some.get()));
      case 1 -> new Episode(at, longSpan(), new Fault.Stall(some.get()));
      case 2, 3 -> new Episode(at, shortSpan(), new Fault.VehicleOffline(some.get()));
      case 4 -> new Episode(at, longSpan(), new Fault.SlowDisk(some.get(), random.nextDouble(3)));
      case 5 -> new Episode(at, longSpan(), new Fault.DiskFails(some.get()));
      case 6 ->
          new Episode(at, shortSpan(), new Fault.Tow(random.nextBoolean() ? ONE : some.get()));
      case 7 -> powerCut(at, longSpan(), most());
      default -> new Episode(at, shortSpan(), restart(some.get()));
    };
  }

  private Episode ofTheFloor() {
    Edge edge = mission.graph().edge(random.nextInt(mission.graph().edges().size()));
    List<String> lane = List.of(mission.graph().name(edge.from()), mission.graph().name(edge.to()));
    String depot = mission.graph().name(DEPOT);
    Fault fault =
        switch (random.nextInt(16)) {
          case 0, 1 -> new Fault.Restart(some.get());
          case 2 -> new Fault.CarryOff(some.get());
          case 3 -> new Fault.BadDrive(some.get(), !charges && random.nextBoolean());
          case 4 -> new Fault.Block(lane.get(0), lane.get(1));
          case 5 -> new Fault.Close(lane);
          case 6 -> edge.to() == DEPOT ? new Fault.Close(lane) : closeIfOthersStay(edge.to());
          case 7 -> hasDepot ? new Fault.Recall(some.get(), depot) : outage.get();
          case 8, 9 -> retarget();
          case 10 -> charges ? new Fault.DeadCharger(depot) : join().orElseGet(outage);
          case 11 -> charges ? new Fault.WeakBattery(some.get(), 0.8) : outage.get();
          default -> outage.get();
        };
    return new Episode(
        at,
        fault instanceof Fault.WeakBattery
            ? mission.battery().orElseThrow().runSeconds() / 2
            : shortSpan(),
        fault);
  }

  /**
   * The fleet loses power, and one robot dies of it. A new or a wiped one is the first to start.
   */
  private List<Episode> blankRobotStartsFirst() {
    double dark = charges ? shortSpan() : random.nextDouble(20, 70);
    Optional<Fault> join = random.nextBoolean() ? join() : Optional.empty();
    return List.of(
        new Episode(at, dark + shortSpan(), new Fault.CarryOff(ONE)),
        join.map(fault -> new Episode(at + 1, 0, fault))
            .orElseGet(() -> new Episode(at, 1, new Fault.Restart(ONE, true, true))),
        powerCut(at, dark, ALL));
  }

  /** The fleet is switched off and on, and then has work to do. */
  private List<Episode> oneStaysOff() {
    double off = at + random.nextDouble(60);
    double dark = shortSpan();
    return List.of(
        powerCut(off, dark + longSpan(), ONE),
        powerCut(off, dark, ALL),
        new Episode(off + dark, 0, retarget()));
  }

  private List<Episode> deathWhileTheBrokerIsDown() {
    double down = shortSpan();
    return List.of(
        new Episode(at, down, new Fault.BrokerRestart()),
        powerCut(Math.max(0, at + random.nextDouble(-5, down)), longSpan(), ONE));
  }

  /**
   * Each robot that comes or goes changes the voters, and the next blow falls during the change.
   */
  private List<Episode> votersChange() {
    List<Episode> episodes = new ArrayList<>();
    double next = at;
    for (int left = random.nextInt(3, 7); left > 0; left--) {
      Fault fault =
          switch (random.nextInt(4)) {
            case 0 -> join().orElseGet(() -> restart(ONE));
            case 1 ->
                new Fault.Split(
                    some.get(), List.of(Fault.Direction.values()).get(random.nextInt(3)));
            default -> restart(random.nextBoolean() ? ONE : some.get());
          };
      double span = random.nextDouble(random.nextBoolean() ? 1 : 15);
      episodes.add(new Episode(next, span, fault));
      next += random.nextBoolean() ? span + random.nextDouble(0.5) : random.nextDouble(6);
    }
    return episodes;
  }

  /** The lane comes back, since a robot that has halted on it would need the operator. */
  private List<Episode> mapChanges() {
    return List.of(
        new Episode(
            at, 0, new Fault.Revise(MissionWriter.write(RandomMissions.remap(random, mission)))),
        new Episode(at + shortSpan(), 0, new Fault.Revise(MissionWriter.write(mission))));
  }

  /** Robots join only where the target has room for any number, and no battery needs a charger. */
  private Optional<Fault> join() {
    if (charges || !hasDepot || mission.targetShare(DEPOT) == 0) {
      return Optional.empty();
    }
    Optional<String> site =
        random.nextInt(3) == 0 ? Optional.empty() : Optional.of(mission.graph().name(DEPOT));
    return Optional.of(new Fault.Join(random.nextInt(1, 6), site));
  }

  private Fault restart(RobotSelection robots) {
    return new Fault.Restart(robots, random.nextBoolean(), random.nextInt(3) == 0);
  }

  private static Episode powerCut(double atSeconds, double forSeconds, RobotSelection robots) {
    return new Episode(atSeconds, forSeconds, new Fault.Restart(robots, true, false));
  }

  private RobotSelection most() {
    return new RobotSelection(0, random.nextDouble(0.5, 0.9), false, Optional.empty());
  }

  private double shortSpan() {
    return random.nextDouble(random.nextBoolean() ? 5 : SHORT_SECONDS);
  }

  /** A battery's reserve would not outlast a long fault. */
  private double longSpan() {
    return charges ? shortSpan() : random.nextDouble(SHORT_SECONDS, LONG_SECONDS);
  }

  /** The first site with a target is never closed, so that no two closures leave none. */
  private Fault closeIfOthersStay(int place) {
    boolean isFirst =
        IntStream.range(0, place).noneMatch(earlier -> mission.targetShare(earlier) > 0);
    return isFirst ? new Fault.Pause() : new Fault.Close(List.of(mission.graph().name(place)));
  }

  /** Every site that had a target keeps one, so that there is still room for all. */
  private Fault retarget() {
    return new Fault.Retarget(
        mission.sites().stream()
            .map(
                site ->
                    site.target() > 0 || (!site.waypoint() && random.nextBoolean())
                        ? Math.pow(10, random.nextDouble(-2, 0))
                        : 0)
            .toList());
  }
}
