package dev.roost.console.operate;

import dev.roost.console.operate.SwarmStatus.RecallRow;
import dev.roost.console.operate.SwarmStatus.RobotRow;
import dev.roost.console.operate.SwarmStatus.SiteRow;
import dev.roost.operator.BrokerState;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A status for people: the sites, and only those robots that need attention. */
final class StatusText {
  private StatusText() {}

  /** Spells a command for the same swarm. */
  interface Commands {
    String line(String name, List<String> arguments);
  }

  static String of(SwarmStatus status, List<HeldPlaces> held, Commands commands) {
    List<String> lines = new ArrayList<>();
    for (HeldPlaces each : held) {
      String id = Objects.requireNonNullElse(each.robot(), "ID");
      List<String> arguments =
          id.startsWith("-") ? List.of("--gone", "--", id) : List.of("--gone", id);
      lines.addAll(
          List.of(
              each.cause() + ".", each.remedy(), "  " + commands.line("release", arguments), ""));
    }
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
    } else if (!status.revisionOnBroker()) {
      lines.add(
          "No broker holds the robots' revision, so this machine's copy is shown. The next order"
              + " from here puts it back.");
    }
    lines.addAll(standingOrders(status));
    concerns(status, held)
        .forEach(
            (concern, ids) -> {
              lines.add(concern.text() + ": " + RobotText.some(ids));
              concern.remedy().ifPresent(remedy -> lines.add("  " + remedy));
            });
    charges(status).ifPresent(lines::add);
    lines.addAll(versions(status));
    status.brokers().forEach(broker -> lines.add(describe(broker)));
    return lines.stream()
        .map(RobotText::printable)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private static String headline(SwarmStatus status) {
    int halted = status.travelling() - status.driving();
    return "%s: %s%s, revision %d; %d robots heard, %d travelling%s"
        .formatted(
            status.swarm(),
            status.settled() ? "settled" : "not settled",
            status.paused() ? ", paused" : "",
            status.revision(),
            status.robots().stream().filter(RobotRow::present).count(),
            status.driving(),
            halted > 0 ? ", " + halted + " halted on their way" : "");
  }

  /** Capacities and chargers have columns only in a mission that has some. */
  private static List<String> table(List<SiteRow> sites) {
    int width = sites.stream().mapToInt(site -> site.name().length()).reduce(4, Math::max);
    String format =
        "%1$-"
            + width
            + "s  %2$6s  %7$6s  %3$6s  "
            + (sites.stream().anyMatch(site -> site.capacity() != null) ? "%4$8s  " : "")
            + (sites.stream().anyMatch(site -> site.chargers() > 0) ? "%5$8s  " : "")
            + "%6$s";
    List<String> rows = new ArrayList<>();
    rows.add(
        format.formatted("site", "there", "target", "capacity", "chargers", "counter", "coming"));
    for (SiteRow site : sites) {
      rows.add(
          format.formatted(
              site.name(),
              Objects.toString(site.there(), "?"),
              Objects.toString(site.target(), "?"),
              Objects.toString(site.capacity(), "-"),
              site.chargers() > 0 ? site.chargers() : "-",
              Objects.toString(site.counter(), "(no census)")
                  + missing(site)
                  + (site.closed() ? " (closed)" : ""),
              Objects.toString(site.coming(), "?")));
    }
    return rows;
  }

  private static List<String> standingOrders(SwarmStatus status) {
    List<String> lines = new ArrayList<>();
    status.closedSites().forEach(site -> lines.add("closed: " + site));
    status.closedLanes().forEach(ends -> lines.add("closed: the lane " + String.join(" - ", ends)));
    for (RecallRow recall : status.recalls()) {
      String progress =
          status.robots().stream()
              .filter(robot -> robot.present() && robot.id().equals(recall.id()))
              .findFirst()
              .map(robot -> robot.site().equals(recall.to()) && robot.travellingFrom() == null)
              .map(arrived -> arrived ? "there" : "not there yet")
              .orElse("not heard");
      lines.add("recalled to %s: %s (%s)".formatted(recall.to(), recall.id(), progress));
    }
    return lines;
  }

  /** The emptiest first, since only the first few are shown. */
  private static Optional<String> charges(SwarmStatus status) {
    List<String> robots =
        status.robots().stream()
            .filter(robot -> robot.present() && robot.chargePercent() != null)
            .sorted(Comparator.comparing(robot -> Objects.requireNonNull(robot.chargePercent())))
            .map(robot -> robot.id() + " " + robot.chargePercent() + "%")
            .toList();
    return robots.isEmpty() ? Optional.empty() : Optional.of("charge: " + RobotText.some(robots));
  }

  private static String missing(SiteRow site) {
    return site.missing() == null || site.missing() == 0 ? "" : " (" + site.missing() + " missing)";
  }

  private record Remark(String text, Optional<String> remedy) {
    Remark(String text) {
      this(text, Optional.empty());
    }
  }

  private static Map<Remark, List<String>> concerns(SwarmStatus status, List<HeldPlaces> held) {
    Map<Remark, List<String>> robotsByConcern = new TreeMap<>(Comparator.comparing(Remark::text));
    for (RobotRow robot : status.robots()) {
      for (Remark remark : remarksOn(robot, status, held)) {
        robotsByConcern.computeIfAbsent(remark, any -> new ArrayList<>()).add(robot.id());
      }
    }
    return robotsByConcern;
  }

  private static List<Remark> remarksOn(RobotRow robot, SwarmStatus status, List<HeldPlaces> held) {
    List<Remark> remarks = new ArrayList<>();
    boolean explained = robot.waitsFor() != null && HeldPlaces.explain(held, robot.waitsFor());
    for (int k = 0; k < robot.alerts().size(); k++) {
      Alert alert = RobotText.alert(robot.alerts().get(k));
      remarks.add(
          new Remark(
              "alert " + robot.alertDetails().get(k),
              explained && alert == Alert.ALERT_STUCK
                  ? Optional.empty()
                  : Optional.of(Remedies.of(alert))));
    }
    if (!robot.present()) {
      remarks.add(new Remark("gone"));
    } else if (robot.revision() < status.revision() || robot.paused() != status.paused()) {
      remarks.add(new Remark("behind on orders"));
    }
    boolean working = robot.duty().equals(RobotText.of(Duty.DUTY_WORK));
    boolean recalled = robot.duty().equals(RobotText.of(Duty.DUTY_RECALLED));
    if (working && !robot.inService()) {
      remarks.add(new Remark("out of service"));
    } else if (!working && robot.present() && !recalled) {
      remarks.add(new Remark(robot.duty().replace('_', ' ')));
    }
    if (robot.present() && robot.waitsFor() != null) {
      remarks.add(new Remark("waiting for " + robot.waitsFor()));
    }
    return remarks;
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
                        each.getKey(),
                        robots.size() == 1 ? "all robots" : RobotText.some(each.getValue())))
        .toList();
  }

  private static String describe(BrokerState broker) {
    return "broker " + broker.url() + ": " + (broker.connected() ? "connected" : broker.problem());
  }
}
