package dev.roost.console.operate;

import dev.roost.adapter.operator.BrokerState;
import dev.roost.console.operate.SwarmStatus.RobotRow;
import dev.roost.console.operate.SwarmStatus.SiteRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A status for people: the sites, and only those robots that need attention. */
final class StatusText {
  private StatusText() {}

  static String of(SwarmStatus status) {
    List<String> lines = new ArrayList<>();
    if (status.robots().isEmpty() && status.size() == 0) {
      lines.add(
          "No robot of the swarm '%s' was heard. Check that the robots are on, and that their mission has this name."
              .formatted(status.swarm()));
    } else {
      lines.add(headline(status));
      lines.add("");
      lines.addAll(table(status.sites().stream().filter(site -> !site.waypoint()).toList()));
    }
    lines.add("");
    if (!status.targetKnown()) {
      lines.add("No broker holds the robots' revision, so the target is unknown; deploy it again.");
    }
    concerns(status).forEach((concern, ids) -> lines.add(concern + ": " + RobotText.some(ids)));
    lines.addAll(versions(status));
    status.brokers().forEach(broker -> lines.add(describe(broker)));
    return String.join(System.lineSeparator(), lines);
  }

  private static String headline(SwarmStatus status) {
    return "%s: %s%s, revision %d; %d robots heard, %d travelling"
        .formatted(
            status.swarm(),
            status.settled() ? "settled" : "not settled",
            status.paused() ? ", paused" : "",
            status.revision(),
            status.robots().stream().filter(RobotRow::present).count(),
            status.travelling());
  }

  private static List<String> table(List<SiteRow> sites) {
    int width = sites.stream().mapToInt(site -> site.name().length()).reduce(4, Math::max);
    String format = "%-" + width + "s  %6s  %6s  %s";
    List<String> rows = new ArrayList<>();
    rows.add(format.formatted("site", "robots", "target", "counter"));
    for (SiteRow site : sites) {
      rows.add(
          RobotText.printable(
              format.formatted(
                  site.name(),
                  Objects.toString(site.count(), "?"),
                  Objects.toString(site.target(), "?"),
                  Objects.toString(site.counter(), "(no census)") + missing(site))));
    }
    return rows;
  }

  private static String missing(SiteRow site) {
    return site.missing() == null || site.missing() == 0 ? "" : " (" + site.missing() + " missing)";
  }

  private static Map<String, List<String>> concerns(SwarmStatus status) {
    Map<String, List<String>> robotsByConcern = new TreeMap<>();
    for (RobotRow robot : status.robots()) {
      List<String> concerns = new ArrayList<>();
      robot.alertDetails().forEach(alert -> concerns.add("alert " + RobotText.printable(alert)));
      if (!robot.present()) {
        concerns.add("gone");
      } else if (robot.revision() < status.revision() || robot.paused() != status.paused()) {
        concerns.add("behind on orders");
      }
      if (!robot.inService()) {
        concerns.add("out of service");
      }
      concerns.forEach(
          c -> robotsByConcern.computeIfAbsent(c, k -> new ArrayList<>()).add(robot.id()));
    }
    return robotsByConcern;
  }

  /** Names the robots only while a fleet is half upgraded. */
  private static List<String> versions(SwarmStatus status) {
    Map<String, List<String>> robots = new TreeMap<>();
    status.robots().stream()
        .filter(RobotRow::present)
        .forEach(
            robot ->
                robots.computeIfAbsent(robot.version(), any -> new ArrayList<>()).add(robot.id()));
    return robots.entrySet().stream()
        .map(
            each ->
                "version %s: %s"
                    .formatted(
                        RobotText.printable(each.getKey()),
                        robots.size() == 1 ? "all robots" : RobotText.some(each.getValue())))
        .toList();
  }

  private static String describe(BrokerState broker) {
    return "broker " + broker.url() + ": " + (broker.connected() ? "connected" : broker.problem());
  }
}
