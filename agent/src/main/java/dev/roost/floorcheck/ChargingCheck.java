package dev.roost.floorcheck;

import dev.roost.floorcheck.OpenMap.Direction;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Battery;
import dev.roost.mission.Capacities;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Whether a mission's chargers are enough for its battery, and within reach. */
final class ChargingCheck {
  private final Mission mission;
  private final Battery battery;
  private final SiteGraph graph;
  private final BitSet docks;
  private final double[] secondsToDock;
  private final double[] secondsFromDock;
  private final ChargerNeeds needs;
  private final List<String> warnings = new ArrayList<>();

  /** {@code docks} are the open sites with chargers, and {@code counts} is the target. */
  ChargingCheck(Mission mission, Battery battery, OpenMap map, BitSet docks, int[] counts) {
    this.mission = mission;
    this.battery = battery;
    this.docks = docks;
    graph = mission.graph();
    secondsToDock = map.seconds(docks, Direction.BACKWARD);
    secondsFromDock = map.seconds(docks, Direction.FORWARD);
    needs = ChargerNeeds.of(battery, mission.robots(), usableChargers(), meanWaySeconds(counts));
    if (docks.isEmpty()) {
      warnOfNoChargers();
    } else {
      warnOfTooFew();
      warnOfSmallDocks();
      warnOfFarSites(counts);
    }
  }

  ChargerNeeds needs() {
    return needs;
  }

  List<String> warnings() {
    return warnings;
  }

  private long usableChargers() {
    Capacities limits = mission.capacities();
    int[] left = IntStream.range(0, limits.size()).map(limits::capacity).toArray();
    long usable = 0;
    for (int dock : docks.stream().toArray()) {
      int here =
          Arrays.stream(limits.ofPlace(dock))
              .map(limit -> left[limit])
              .reduce(mission.sites().get(dock).chargers(), Math::min);
      Arrays.stream(limits.ofPlace(dock)).forEach(limit -> left[limit] -= here);
      usable += here;
    }
    return usable;
  }

  private double meanWaySeconds(int[] counts) {
    double seconds = 0;
    long robots = 0;
    for (int place = 0; place < counts.length; place++) {
      if (Double.isFinite(secondsToDock[place])) {
        seconds += counts[place] * secondsToDock[place];
        robots += counts[place];
      }
    }
    return robots == 0 ? 0 : seconds / robots;
  }

  private void warnOfNoChargers() {
    boolean areClosed = mission.sites().stream().anyMatch(site -> site.chargers() > 0);
    warnings.add(
        "the mission has a battery but %s, so every robot will run empty; %s at least %s"
            .formatted(
                areClosed ? "all its chargers are closed" : "no chargers",
                areClosed ? "open" : "give its sites",
                chargers(needs.needed())));
  }

  private void warnOfTooFew() {
    if (needs.usable() < needs.needed()) {
      warnings.add(
          "too few chargers: %d robots need %s, but can use only %d, so some will wait or run empty; add %d, or use fewer robots"
              .formatted(
                  mission.robots(),
                  chargers(needs.needed()),
                  needs.usable(),
                  needs.needed() - needs.usable()));
    }
  }

  private void warnOfSmallDocks() {
    Capacities limits = mission.capacities();
    long[] chargers = new long[limits.size()];
    for (int dock : docks.stream().toArray()) {
      for (int limit : limits.ofPlace(dock)) {
        chargers[limit] += mission.sites().get(dock).chargers();
      }
    }
    List<String> small =
        IntStream.range(0, limits.size())
            .filter(limit -> limits.capacity(limit) < chargers[limit])
            .mapToObj(
                limit ->
                    "%s (%d for %s)"
                        .formatted(
                            limits.name(limit), limits.capacity(limit), chargers(chargers[limit])))
            .toList();
    if (!small.isEmpty()) {
      warnings.add(
          "the capacity is below the number of chargers at %s, so some can never be used; raise it"
              .formatted(NameList.of(small)));
    }
  }

  private void warnOfFarSites(int[] counts) {
    int[] start = mission.startCounts(mission.robots());
    IntPredicate isWanted = place -> counts[place] > 0 || mission.targetShare(place) > 0;
    IntPredicate isUsed = isWanted.or(place -> start[place] > 0);
    IntPredicate leadsToDock = place -> Double.isFinite(secondsToDock[place]);
    IntPredicate isCutOff = place -> !Double.isFinite(secondsFromDock[place]);
    warnAt(
        isUsed.and(leadsToDock.negate()),
        "no way leads from %s to a charger, so robots there will run empty; add edges or chargers");
    warnAt(
        isWanted.and(leadsToDock).and(isCutOff),
        "no way leads from a charger back to %s, so robots that leave to charge are not replaced; add edges or chargers");
    double endurance = ChargerNeeds.enduranceSeconds(battery);
    IntPredicate isTooFar =
        place -> {
          double out = isWanted.and(isCutOff.negate()).test(place) ? secondsFromDock[place] : 0;
          return out + secondsToDock[place] >= endurance;
        };
    warnAt(
        isUsed.and(leadsToDock).and(isTooFar),
        "the chargers are too far from %s: the way there and back takes more than the "
            + Math.round(endurance)
            + " s that a battery lasts above its reserve; put chargers nearer");
  }

  private void warnAt(IntPredicate test, String format) {
    BitSet places = Connectivity.sitesWhere(graph, test);
    if (!places.isEmpty()) {
      warnings.add(format.formatted(NameList.of(graph, places)));
    }
  }

  private static String chargers(long count) {
    return count + (count == 1 ? " charger" : " chargers");
  }
}
