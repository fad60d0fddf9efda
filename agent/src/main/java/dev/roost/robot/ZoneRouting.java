package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.core.wire.Topic;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Which brokers carry which topics under one revision of the mission. */
final class ZoneRouting {
  /**
   * Known by its brokers, so that a revision that only renames it changes nothing.
   *
   * @param isInMission false if they come from the robot's settings, which may differ from others'
   */
  record Zone(List<BrokerAddress> brokers, boolean isInMission) {
    Zone {
      brokers = brokers.stream().distinct().toList();
    }
  }

  private static final int OTHERS_TO_ASK = 2;

  private final Mission mission;
  private final Zone fallback;
  private final Map<String, Zone> zones = new LinkedHashMap<>();

  /**
   * Reads the mission's zones.
   *
   * @param current serves whatever has no usable zone, if the robot was given no broker
   * @param problems told of each URL that is left out
   */
  ZoneRouting(
      Mission mission, ConnectionSettings connection, Zone current, Consumer<String> problems) {
    this.mission = mission;
    fallback = connection.brokers().isEmpty() ? current : new Zone(connection.brokers(), false);
    connection.zonesOf(mission).forEach((name, urls) -> add(name, urls, problems));
  }

  private void add(String name, List<String> urls, Consumer<String> problems) {
    List<BrokerAddress> brokers = new ArrayList<>();
    for (String url : urls) {
      try {
        brokers.add(BrokerAddress.parse(url));
      } catch (InputException e) {
        problems.accept("zone " + name + ": " + e.getMessage());
      }
    }
    if (!brokers.isEmpty()) {
      zones.put(name, new Zone(brokers, true));
    }
  }

  Mission mission() {
    return mission;
  }

  Zone of(String site) {
    return zones.isEmpty() ? fallback : of(mission.graph().indexOf(site));
  }

  private Zone of(int site) {
    return site < 0 ? fallback : zones.getOrDefault(mission.sites().get(site).zone(), fallback);
  }

  /** The zones where a robot that holds these filters must subscribe to each. */
  Map<Zone, Set<Topic>> route(Set<Topic> filters, Zone home) {
    Set<Zone> attended = new LinkedHashSet<>(List.of(home));
    for (Topic filter : filters) {
      if (filter.kind() == Topic.Kind.PRESENCE && !filter.site().equals(Topic.ANY)) {
        attended.add(of(filter.site()));
      }
    }
    Map<Zone, Set<Topic>> routes = new HashMap<>();
    for (Topic filter : filters) {
      for (Zone zone : zonesFor(filter, home, attended)) {
        routes.computeIfAbsent(zone, any -> new LinkedHashSet<>()).add(filter);
      }
    }
    return routes;
  }

  /** The zones that follow home in the mission, so that each is asked by as many as the next. */
  List<Zone> othersToAsk(Zone home) {
    List<Zone> all = new ArrayList<>(new LinkedHashSet<>(zones.values()));
    Collections.rotate(all, -all.indexOf(home));
    return all.stream().filter(zone -> !zone.equals(home)).limit(OTHERS_TO_ASK).toList();
  }

  static void addOrders(Map<Zone, Set<Topic>> routes, Zone zone) {
    routes
        .computeIfAbsent(zone, any -> new LinkedHashSet<>())
        .addAll(List.of(Topic.MISSION, Topic.CONTROL));
  }

  /** The attended zones are home, and those where the robot counts a site. */
  private Set<Zone> zonesFor(Topic filter, Zone home, Set<Zone> attended) {
    // Goodbyes and orders have no site, and no bridge carries them.
    if (!filter.kind().hasSite()) {
      return attended;
    }
    if (filter.site().equals(Topic.ANY)) {
      return Set.of(home);
    }
    if (filter.kind() == Topic.Kind.CENSUS || filter.kind() == Topic.Kind.RELAY) {
      Set<Zone> within = hearing(filter.site());
      within.retainAll(attended);
      if (!within.isEmpty()) {
        return within;
      }
    }
    return Set.of(of(filter.site()));
  }

  /** A site's own zone, and those of its peers, to which bridges carry its census and relay. */
  private Set<Zone> hearing(String site) {
    Set<Zone> hearing = new LinkedHashSet<>(List.of(of(site)));
    int index = zones.isEmpty() ? -1 : mission.graph().indexOf(site);
    if (index >= 0) {
      for (int peer : mission.relayGraph().peers(index)) {
        hearing.add(of(peer));
      }
    }
    return hearing;
  }
}
