package dev.roost.floorcheck;

import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** What a mission's capacities and chargers mean for its number of robots, whatever its law. */
public final class FloorCheck {
  private final Mission mission;
  private final SiteGraph graph;
  private final List<String> warnings = new ArrayList<>();
  private final BitSet noRoomToPass = new BitSet();
  private Optional<ChargerNeeds> chargers = Optional.empty();

  public FloorCheck(Mission mission) {
    this.mission = mission;
    graph = mission.graph();
    warnOfUnmetMinimums();
    if (mission.battery().isEmpty()) {
      warnOfIdleChargers();
    }
    if (mission.battery().isPresent() || !mission.capacities().isEmpty()) {
      check(new OpenMap(mission), mission.targetCounts(mission.robots()));
    }
  }

  /** Empty without a battery. */
  public Optional<ChargerNeeds> chargers() {
    return chargers;
  }

  /** The places at which robots can block the only way for others. */
  public List<String> noRoomToPass() {
    return noRoomToPass.stream().mapToObj(graph::name).toList();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void check(OpenMap map, int[] counts) {
    BitSet docks =
        Connectivity.sitesWhere(
            graph, place -> mission.sites().get(place).chargers() > 0 && map.isOpen(place));
    mission
        .battery()
        .map(battery -> new ChargingCheck(mission, battery, map, docks, counts))
        .ifPresent(
            charging -> {
              chargers = Optional.of(charging.needs());
              warnings.addAll(charging.warnings());
            });
    // Too little room is an error, and all else that could be said of the room follows from it.
    if (mission.capacities().isEmpty() || Arrays.stream(counts).sum() < mission.robots()) {
      return;
    }
    mission.sharedCapacities().forEach(shared -> warnIfFilled(shared, counts));
    PassingRoom room = new PassingRoom(mission, map, counts);
    if (room.isAllTaken() && graph.size() > 1) {
      warnAt(
          Connectivity.sitesWhere(graph, place -> counts[place] > 0),
          "the robots fill all the room there is, at %s, so none of them can move; raise a capacity, or use fewer robots");
    } else if (mission.battery().isPresent()) {
      warnAt(
          room.blockedPlaces(docks),
          "no room to pass at %s: the target fills the only way to the chargers, and the robots there have nowhere to step aside; raise a capacity, add a place beside the way, or use fewer robots");
      warnAt(
          ThroughDocks.of(mission, map, docks),
          "no room to pass at %s while robots charge there, and no other way joins the sites on either side; raise the capacity above the number of chargers, or move the chargers aside");
    }
  }

  private void warnIfFilled(SharedCapacity shared, int[] counts) {
    BitSet filled =
        Connectivity.sitesWhere(
            graph, place -> counts[place] > 0 && shared.places().contains(graph.name(place)));
    if (!shared.lanes().isEmpty()
        && filled.stream().map(place -> counts[place]).sum() >= shared.capacity()) {
      warnAt(
          filled,
          "no room to pass at %s: the target there fills a capacity that lanes share, so those cannot be used; give it waypoints only, or raise it");
    }
  }

  private void warnAt(BitSet places, String format) {
    if (!places.isEmpty()) {
      noRoomToPass.or(places);
      warnings.add(format.formatted(NameList.of(graph, places)));
    }
  }

  private void warnOfIdleChargers() {
    BitSet docks =
        Connectivity.sitesWhere(graph, place -> mission.sites().get(place).chargers() > 0);
    if (!docks.isEmpty()) {
      warnings.add(
          "the mission has chargers at %s but no battery, so robots do not go to charge; add one, as in 'battery: {run_time: 2h, charge_time: 30min}'"
              .formatted(NameList.of(graph, docks)));
    }
  }

  private void warnOfUnmetMinimums() {
    if (mission.sites().stream().mapToLong(Site::atLeast).sum() <= mission.robots()) {
      return;
    }
    int[] counts = mission.targetCounts(mission.robots());
    BitSet shortOf =
        Connectivity.sitesWhere(
            graph, place -> counts[place] < mission.sites().get(place).atLeast());
    warnings.add(
        "the sites' at_least add up to more than the %d robots, which leaves too few at %s; lower them, or use more robots"
            .formatted(mission.robots(), NameList.of(graph, shortOf)));
  }
}
