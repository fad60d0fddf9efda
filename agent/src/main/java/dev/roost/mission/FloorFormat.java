package dev.roost.mission;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.document.Yaml;
import dev.roost.graph.SiteGraph;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code battery}, {@code shared_capacity} and {@code orders} of a mission file. */
final class FloorFormat {
  private FloorFormat() {}

  static void read(Fields file, SiteGraph map, List<Site> sites, Mission.Builder mission) {
    file.get("battery").map(FloorFormat::battery).ifPresent(mission::battery);
    file.get("shared_capacity")
        .map(all -> all.entries().stream().map(entry -> shared(entry, map)).toList())
        .ifPresent(mission::sharedCapacities);
    file.get("orders").map(orders -> orders(orders, map, sites)).ifPresent(mission::orders);
  }

  /** A number of robots that something holds. */
  static int capacity(Node node) {
    return node.integer(1, MissionLimits.MAX_ROBOTS);
  }

  private static Battery battery(Node node) {
    Fields battery = node.fields("run_time", "charge_time", "reserve");
    return new Battery(
        span(battery.require("run_time")),
        span(battery.require("charge_time")),
        battery.get("reserve").map(FloorFormat::reserve).orElse(Battery.DEFAULT_RESERVE));
  }

  private static double span(Node node) {
    if (node.seconds() == 0) {
      throw node.error("a battery's times must be above 0, such as 2h or 30min");
    }
    return node.seconds();
  }

  private static double reserve(Node node) {
    if (node.nonNegative() >= 1) {
      throw node.error("reserve is a part of a full battery; write it as 10% or 0.1");
    }
    return node.nonNegative();
  }

  private static SharedCapacity shared(Node.Entry entry, SiteGraph map) {
    Fields shared = entry.value().fields("capacity", "sites", "links");
    List<String> places = items(shared, "sites").map(place -> map.name(place.site(map))).toList();
    List<Lane> lanes = items(shared, "links").map(lane -> lane(lane, map)).toList();
    if (places.isEmpty() && lanes.isEmpty()) {
      throw entry
          .key()
          .error(Spelling.quote(entry.name()) + " is shared by nothing; list its sites or links");
    }
    return new SharedCapacity(
        MissionLimits.name(entry.key()), capacity(shared.require("capacity")), places, lanes);
  }

  private static Lane lane(Node node, SiteGraph map) {
    List<Node> ends = node.isList() ? node.tuple(2) : List.of();
    if (ends.size() != 2) {
      throw node.error("each lane is the two places at its ends, as in [[A, B], [B, C]]");
    }
    Lane lane = new Lane(map.name(ends.get(0).site(map)), map.name(ends.get(1).site(map)));
    if (lane.edges(map).findAny().isEmpty()) {
      throw node.error(
          "no edge joins " + Spelling.quote(lane.one()) + " and " + Spelling.quote(lane.other()));
    }
    return lane;
  }

  private static FloorOrders orders(Node node, SiteGraph map, List<Site> sites) {
    Fields orders = node.fields("closed_sites", "closed_links", "recalled", "taken_away");
    Map<String, String> recalled = new TreeMap<>();
    for (Node.Entry robot : orders.get("recalled").map(Node::entries).orElse(List.of())) {
      Site site = sites.get(robot.value().site(map));
      if (site.waypoint()) {
        throw robot
            .value()
            .error(
                "robots only pass the waypoint "
                    + Spelling.quote(site.name())
                    + "; recall to a site");
      }
      recalled.put(robot.name(), site.name());
    }
    Map<String, Long> takenAway = new TreeMap<>();
    for (Node.Entry robot : orders.get("taken_away").map(Node::entries).orElse(List.of())) {
      takenAway.put(robot.name(), robot.value().wholeNumber(1, Long.MAX_VALUE));
    }
    return new FloorOrders(
        items(orders, "closed_sites")
            .map(place -> map.name(place.site(map)))
            .collect(Collectors.toSet()),
        items(orders, "closed_links").map(lane -> lane(lane, map)).collect(Collectors.toSet()),
        recalled,
        takenAway);
  }

  private static Stream<Node> items(Fields fields, String key) {
    return fields.get(key).stream().flatMap(list -> list.items().stream());
  }

  static String write(Mission mission) {
    StringBuilder out = new StringBuilder();
    mission
        .battery()
        .ifPresent(battery -> out.append("battery: " + Yaml.flow(keys(battery)) + "\n"));
    Map<String, Object> shared = new LinkedHashMap<>();
    mission.sharedCapacities().forEach(each -> shared.put(each.name(), keys(each)));
    out.append(section("shared_capacity", shared));
    return out.append(section("orders", keys(mission.orders()))).toString();
  }

  private static String section(String name, Map<String, Object> entries) {
    StringBuilder out = new StringBuilder(entries.isEmpty() ? "" : name + ":\n");
    entries.forEach(
        (key, value) -> out.append("  " + Yaml.flow(key) + ": " + Yaml.flow(value) + "\n"));
    return out.toString();
  }

  private static Map<String, Object> keys(Battery battery) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("run_time", battery.runSeconds());
    keys.put("charge_time", battery.chargeSeconds());
    keys.put("reserve", battery.reserve());
    return keys;
  }

  private static Map<String, Object> keys(SharedCapacity shared) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("capacity", shared.capacity());
    keys.put("sites", shared.places());
    keys.put("links", ends(shared.lanes()));
    return withoutEmpty(keys);
  }

  private static Map<String, Object> keys(FloorOrders orders) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("closed_sites", List.copyOf(orders.closedPlaces()));
    keys.put("closed_links", ends(orders.closedLanes()));
    keys.put("recalled", orders.recalled());
    keys.put("taken_away", orders.takenAway());
    return withoutEmpty(keys);
  }

  private static List<List<String>> ends(Collection<Lane> lanes) {
    return lanes.stream().map(lane -> List.of(lane.one(), lane.other())).toList();
  }

  private static Map<String, Object> withoutEmpty(Map<String, Object> keys) {
    keys.values().removeIf(value -> value.equals(List.of()) || value.equals(Map.of()));
    return keys;
  }
}
