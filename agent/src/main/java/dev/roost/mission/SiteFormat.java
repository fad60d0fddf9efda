package dev.roost.mission;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.document.Yaml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code sites} of a mission file. */
final class SiteFormat {
  private final Weights targets = new Weights("target");
  private final Weights starts = new Weights("start");
  private final Set<String> zones;

  private SiteFormat(Set<String> zones) {
    this.zones = zones;
  }

  static List<Site> read(Node node, Set<String> zones, int robots, Consumer<String> warnings) {
    if (!node.isMapping() || node.entries().isEmpty()) {
      throw node.error("give each site a line under 'sites', such as:  A: {target: 0.5}");
    }
    int count = node.entries().size();
    if (count > MissionLimits.MAX_SITES) {
      throw node.error(count + " sites are more than the limit of " + MissionLimits.MAX_SITES);
    }
    SiteFormat format = new SiteFormat(zones);
    List<Site> sites = new ArrayList<>(count);
    node.entries().forEach(entry -> sites.add(format.site(entry)));
    if (sites.stream().noneMatch(site -> site.target() > 0)) {
      throw node.error("no site has a target above 0; give at least one site a target");
    }
    for (Weights weights : List.of(format.targets, format.starts)) {
      weights.check(warnings);
      weights.checkBarePercentages(robots, warnings);
    }
    return sites;
  }

  private Site site(Node.Entry entry) {
    String name = MissionLimits.name(entry.key());
    Node value = entry.value();
    if (!value.isMapping() && !value.isNull()) {
      throw value.error(
          "write site " + Spelling.quote(name) + " with keys, such as {target: 0.5, start: 0.1}");
    }
    Fields site =
        value.fields(
            "target",
            "start",
            "position",
            "zone",
            "waypoint",
            "level",
            "capacity",
            "at_least",
            "chargers");
    boolean waypoint = site.get("waypoint").map(Node::flag).orElse(false);
    double target = site.get("target").map(targets::add).orElse(0.0);
    int capacity = site.get("capacity").map(FloorFormat::capacity).orElse(Site.UNLIMITED);
    int atLeast = site.get("at_least").map(SiteFormat::count).orElse(0);
    int chargers = site.get("chargers").map(SiteFormat::count).orElse(0);
    if (waypoint && (target > 0 || atLeast > 0 || chargers > 0)) {
      throw value.error(
          "robots only pass the waypoint %s, so it can have no %s; remove one of the two keys"
              .formatted(
                  Spelling.quote(name),
                  target > 0 ? "target" : atLeast > 0 ? "at_least" : "chargers"));
    }
    if (atLeast > capacity) {
      throw value.error(
          "site %s should get at least %d robots, but has a capacity of %d"
              .formatted(Spelling.quote(name), atLeast, capacity));
    }
    return new Site(
        name,
        target,
        site.get("start").map(starts::add).orElse(0.0),
        site.get("position").map(SiteFormat::position).orElse(null),
        zone(entry.key(), site.get("zone").orElse(null), waypoint),
        waypoint,
        site.get("level").map(MissionLimits::name).orElse(null),
        capacity,
        atLeast,
        chargers);
  }

  private static int count(Node node) {
    return node.integer(0, MissionLimits.MAX_ROBOTS);
  }

  private static Site.Position position(Node node) {
    if (node.isMapping()) {
      Fields point = node.fields("x", "y");
      return new Site.Position(point.require("x").number(), point.require("y").number());
    }
    List<Node> xy = node.isList() ? node.tuple(2) : List.of();
    if (xy.size() != 2) {
      throw node.error("a position is two numbers in metres, such as [1.5, 20]");
    }
    return new Site.Position(xy.get(0).number(), xy.get(1).number());
  }

  private @Nullable String zone(Node site, @Nullable Node zone, boolean waypoint) {
    if (zone == null) {
      if (zones.isEmpty() || waypoint) {
        return null;
      }
      throw site.error(
          "site " + Spelling.quote(site.text()) + " has no zone; with zones, every site needs one");
    }
    if (zones.isEmpty()) {
      throw zone.error(
          "the mission has no zones; add  zones: {"
              + Yaml.flow(MissionLimits.name(zone))
              + ": {brokers: [URL]}}");
    }
    if (!zones.contains(zone.text())) {
      throw zone.error(Spelling.unknown("zone", zone.text(), zones));
    }
    return zone.text();
  }

  static String write(List<Site> sites) {
    StringBuilder out = new StringBuilder("sites:\n");
    for (Site site : sites) {
      Map<String, Object> keys = new LinkedHashMap<>();
      if (site.waypoint()) {
        keys.put("waypoint", true);
      } else {
        keys.put("target", site.target());
      }
      if (site.start() != 0) {
        keys.put("start", site.start());
      }
      if (site.position() != null) {
        keys.put("position", List.of(site.position().x(), site.position().y()));
      }
      if (site.zone() != null) {
        keys.put("zone", site.zone());
      }
      if (site.level() != null) {
        keys.put("level", site.level());
      }
      if (site.capacity() != Site.UNLIMITED) {
        keys.put("capacity", site.capacity());
      }
      if (site.atLeast() > 0) {
        keys.put("at_least", site.atLeast());
      }
      if (site.chargers() > 0) {
        keys.put("chargers", site.chargers());
      }
      out.append("  " + Yaml.flow(site.name()) + ": " + Yaml.flow(keys) + "\n");
    }
    return out.toString();
  }
}
