package dev.roost.harness.stress;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.mission.Battery;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a mission's robots bodies and batteries, and draws the faults and orders that go with them.
 */
final class RandomFloors {
  /** The reserve outlasts the faults that can come together, so nobody has an excuse to strand. */
  private static final Battery BATTERY = new Battery(900, 60, 0.4);

  /** More could not all get through a door of one, and back, on one charge. */
  private static final int MOST_ROBOTS_THAT_CHARGE = 12;

  private static final double LONGEST_FAULT_SECONDS = 40;
  private static final double SECONDS_TO_GET_A_COPY = 10;

  /** In most missions this site has no capacity, so that there is always room to pass. */
  private static final int DEPOT = 0;

  private RandomFloors() {}

  static Mission withBodies(SplittableRandom random, Mission mission) {
    boolean hasDepot = random.nextInt(4) > 0;
    boolean charges =
        hasDepot && mission.robots() <= MOST_ROBOTS_THAT_CHARGE && random.nextInt(4) == 0;
    double tightness = hasDepot ? random.nextDouble() : 1;
    List<Site> sites = new ArrayList<>();
    for (Site site : mission.sites()) {
      if (hasDepot && sites.size() == DEPOT) {
        sites.add(site.withWaypoint(false).withChargers(charges ? 1 + mission.robots() / 3 : 0));
      } else {
        Site limited =
            site.withCapacity(
                random.nextDouble() < tightness
                    ? random.nextInt(1, site.waypoint() ? 3 : 5)
                    : Site.UNLIMITED);
        sites.add(limited.withAtLeast(!site.waypoint() && random.nextInt(8) == 0 ? 1 : 0));
      }
    }
    Mission.Builder floor =
        mission.toBuilder()
            .sites(sites)
            .edges(withDoors(random, mission.graph()))
            .sharedCapacities(lift(random, mission.graph(), sites));
    Mission built = (charges ? floor.battery(BATTERY) : floor).build();
    int room =
        Math.min(
            Arrays.stream(built.startCounts(mission.robots())).sum(),
            Arrays.stream(built.targetCounts(mission.robots())).sum());
    return built.toBuilder().robots(room).build();
  }

  private static List<Edge> withDoors(SplittableRandom random, SiteGraph map) {
    List<Edge> edges = new ArrayList<>(map.edges());
    for (int index = 0; index < edges.size(); index++) {
      Edge edge = edges.get(index);
      int back = map.edgeBetween(edge.to(), edge.from());
      if (back < index && random.nextInt(3) == 0) {
        boolean isLink = back >= 0 && random.nextBoolean();
        edges.set(index, edge.withCapacity(random.nextInt(1, 3), isLink));
        if (isLink) {
          edges.set(back, edges.get(index).reversed());
        }
      }
    }
    return edges;
  }

  /**
   * A lane with the waypoints at its ends, or two lanes that cross. A robot that rested in a lift
   * would close any lane elsewhere that shared it, and no traffic rules could mend that.
   */
  private static List<SharedCapacity> lift(
      SplittableRandom random, SiteGraph map, List<Site> sites) {
    if (random.nextInt(3) > 0) {
      return List.of();
    }
    List<Edge> edges =
        random.ints(random.nextInt(1, 3), 0, map.edges().size()).mapToObj(map::edge).toList();
    List<String> places =
        edges.size() > 1
            ? List.of()
            : Stream.of(edges.get(0).from(), edges.get(0).to())
                .filter(place -> sites.get(place).waypoint())
                .map(map::name)
                .toList();
    List<Lane> lanes =
        edges.stream().map(each -> new Lane(map.name(each.from()), map.name(each.to()))).toList();
    return List.of(new SharedCapacity("lift", random.nextInt(1, 3), places, lanes));
  }

  /** New robots that hear none of the old ones cannot know of their bodies, so none joins then. */
  static List<Episode> withoutBlindJoins(List<Episode> episodes) {
    return episodes.stream()
        .filter(
            join ->
                !(join.fault() instanceof Fault.Join)
                    || episodes.stream()
                        .noneMatch(other -> maySilenceOthers(other, join.atSeconds())))
        .toList();
  }

  private static boolean maySilenceOthers(Episode episode, double seconds) {
    Fault fault = episode.fault();
    boolean silences =
        fault instanceof Fault.Restart
            || fault instanceof Fault.CarryOff
            || fault instanceof Fault.Freeze
            || fault instanceof Fault.Cut
            || fault instanceof Fault.Split
            || fault instanceof Fault.DeadSpot;
    return silences
        && seconds > episode.atSeconds() - SECONDS_TO_GET_A_COPY
        && seconds < episode.atSeconds() + episode.forSeconds() + SECONDS_TO_GET_A_COPY;
  }

  /** The suppliers give an outage, and some robots, as in any other trial. */
  static Episode episode(
      SplittableRandom random,
      Mission mission,
      Supplier<Fault> outage,
      Supplier<RobotSelection> some) {
    boolean charges = mission.battery().isPresent();
    double at = random.nextDouble(charges ? BATTERY.runSeconds() : random.nextBoolean() ? 5 : 60);
    double span = random.nextDouble(random.nextBoolean() ? 5 : LONGEST_FAULT_SECONDS);
    Edge edge = mission.graph().edge(random.nextInt(mission.graph().edges().size()));
    List<String> lane = List.of(mission.graph().name(edge.from()), mission.graph().name(edge.to()));
    String depot = mission.graph().name(DEPOT);
    boolean hasDepot =
        mission.capacities().ofPlace(DEPOT).length == 0 && mission.trips().isSite(DEPOT);
    Fault fault =
        switch (random.nextInt(16)) {
          case 0, 1 -> new Fault.Restart(some.get());
          case 2 -> new Fault.CarryOff(some.get());
          case 3 -> new Fault.BadDrive(some.get(), !charges && random.nextBoolean());
          case 4 -> new Fault.Block(lane.get(0), lane.get(1));
          case 5 -> new Fault.Close(lane);
          case 6 ->
              edge.to() == DEPOT ? new Fault.Close(lane) : closeIfOthersStay(mission, edge.to());
          case 7 -> hasDepot ? new Fault.Recall(some.get(), depot) : outage.get();
          case 8, 9 -> new Fault.Retarget(weights(random, mission));
          case 10 ->
              charges
                  ? new Fault.DeadCharger(depot)
                  : hasDepot && mission.targetShare(DEPOT) > 0
                      ? new Fault.Join(random.nextInt(1, 6), Optional.of(depot))
                      : outage.get();
          case 11 -> charges ? new Fault.WeakBattery(some.get(), 0.8) : outage.get();
          default -> outage.get();
        };
    return new Episode(
        at, fault instanceof Fault.WeakBattery ? BATTERY.runSeconds() / 2 : span, fault);
  }

  /** The first site with a target is never closed, so that no two closures leave none. */
  private static Fault closeIfOthersStay(Mission mission, int place) {
    boolean isFirst =
        IntStream.range(0, place).noneMatch(earlier -> mission.targetShare(earlier) > 0);
    return isFirst ? new Fault.Pause() : new Fault.Close(List.of(mission.graph().name(place)));
  }

  /** Every site that had a target keeps one, so that there is still room for all. */
  private static List<Double> weights(SplittableRandom random, Mission mission) {
    return mission.sites().stream()
        .map(
            site ->
                site.target() > 0 || (!site.waypoint() && random.nextBoolean())
                    ? Math.pow(10, random.nextDouble(-2, 0))
                    : 0)
        .toList();
  }
}
