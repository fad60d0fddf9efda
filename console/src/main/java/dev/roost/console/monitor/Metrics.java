package dev.roost.console.monitor;

import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a view in Prometheus's text format. What is unknown is left out, never written as 0. */
final class Metrics {
  static final String TYPE = "text/plain; version=0.0.4";

  private final StringBuilder text = new StringBuilder();
  private final MonitorView view;
  private final Frame frame;
  private final SwarmState state;

  private Metrics(MonitorView view) {
    this.view = view;
    frame = view.frame();
    state = view.state();
  }

  static String of(MonitorView view) {
    Metrics metrics = new Metrics(view);
    metrics.swarm();
    metrics.sites();
    metrics.robots();
    metrics.duties();
    metrics.floor();
    metrics.brokers();
    return metrics.text.toString();
  }

  private void swarm() {
    single(
        "roost_settled",
        "1 if every site is at its target and nobody travels.",
        bit(frame.settled()));
    single("roost_paused", "1 if the swarm is paused.", bit(frame.paused()));
    single("roost_revision", "The newest revision of the mission.", view.drawing().revision());
    single("roost_misplaced_robots", "Robots in excess of their site's target.", frame.misplaced());
    single("roost_travelling_robots", "Robots on their way to a site.", frame.travelling());
    single(
        "roost_driving_robots",
        "Travelling robots that neither wait nor are paused.",
        frame.driving());
    single(
        "roost_in_place_robots",
        "Robots that have arrived, up to each site's target.",
        frame.inPlace());
    single("roost_moves_total", "Moves that the robots have reported.", frame.moves());
  }

  private void sites() {
    bySite("roost_site_robots", "Robots at a site or on their way there.", frame.counts()::get);
    bySite("roost_site_there_robots", "Robots that have arrived at a site.", frame.there()::get);
    bySite("roost_site_coming_robots", "Robots on their way to a site.", frame.coming()::get);
    bySite("roost_site_target_robots", "A site's target.", frame.targets()::get);
    bySite(
        "roost_site_census_age_seconds",
        "Time since a site's last census.",
        site -> {
          SiteState heard = state.sites().get(view.mission().graph().name(site));
          return heard == null ? null : heard.ageSeconds();
        });
  }

  private void robots() {
    Map<String, @Nullable Number> byState = new LinkedHashMap<>();
    byState.put("in_service", frame.robots().inService());
    byState.put("out_of_service", frame.robots().outOfService());
    byState.put("lost", frame.robots().lost());
    labelled(
        "roost_robots",
        "Robots heard in the last ten minutes, or still in the ledger.",
        "state",
        byState);

    List<RobotState> present = state.present();
    Map<String, @Nullable Number> byAlert = new LinkedHashMap<>();
    for (Alert alert : Alert.values()) {
      if (alert != Alert.ALERT_UNSPECIFIED && alert != Alert.UNRECOGNIZED) {
        byAlert.put(
            Words.label(alert),
            present.stream().filter(r -> r.presence().getAlertsList().contains(alert)).count());
      }
    }
    labelled("roost_alerting_robots", "Robots that report an alert.", "alert", byAlert);
  }

  private void duties() {
    List<RobotState> present = state.present();
    Map<String, @Nullable Number> byDuty = new LinkedHashMap<>();
    for (Duty duty : Duty.values()) {
      if (duty != Duty.UNRECOGNIZED) {
        byDuty.put(Words.label(duty), present.stream().filter(r -> r.duty() == duty).count());
      }
    }
    labelled("roost_duty_robots", "Robots at work, charging or recalled.", "duty", byDuty);

    Map<String, @Nullable Number> charges = new LinkedHashMap<>();
    present.forEach(r -> r.charge().ifPresent(percent -> charges.put(r.id(), percent / 100.0)));
    labelled("roost_robot_charge_ratio", "A robot's charge, from 0 to 1.", "robot", charges);
  }

  private void floor() {
    FloorState floor = frame.floor();
    Map<String, @Nullable Number> queues = new LinkedHashMap<>();
    floor.queues().forEach(queue -> queues.put(queue.name(), queue.robots()));
    single(
        "roost_waiting_robots",
        "Robots that stand and wait for room.",
        floor.queues().stream().mapToInt(FloorState.WaitingRobots::robots).sum());
    labelled("roost_queue_robots", "Robots that wait for one place or lane.", "waits_for", queues);
    single(
        "roost_missing_robots",
        "Robots that have fallen silent, but are not lost yet.",
        frame.conditions().getOrDefault(RobotCondition.MISSING.words(), 0L));
    single(
        "roost_silent_holders",
        "Silent robots that keep places until they are released.",
        frame.silentHolders());
    single("roost_dead_spots", "Sites where robots fall silent.", floor.deadSpots().size());
    single("roost_blocked_lanes", "Lanes on which moves fail.", floor.blockedLanes().size());
    single(
        "roost_closed_places",
        "Places that the operator has closed.",
        floor.closures().places().size());
    single(
        "roost_closed_lanes",
        "Lanes that the operator has closed.",
        floor.closures().lanes().size());
  }

  private void brokers() {
    Map<String, @Nullable Number> up = new LinkedHashMap<>();
    state.brokers().forEach(broker -> up.put(broker.url(), bit(broker.connected())));
    labelled("roost_broker_up", "1 if the monitor is connected to a broker.", "broker", up);
    single("roost_messages_total", "Sound messages that the monitor has heard.", state.messages());
    single("roost_dropped_messages_total", "Malformed ones that it has heard.", state.dropped());
  }

  private void bySite(String name, String help, IntFunction<@Nullable Number> valueAt) {
    Map<String, @Nullable Number> values = new LinkedHashMap<>();
    for (String site : view.mission().graph().sites()) {
      values.put(site, valueAt.apply(values.size()));
    }
    labelled(name, help, "site", values);
  }

  private void single(String name, String help, @Nullable Number value) {
    describe(name, help);
    sample(name, "", value);
  }

  private void labelled(String name, String help, String label, Map<String, @Nullable Number> all) {
    describe(name, help);
    all.forEach((key, value) -> sample(name, "," + label + "=" + quoted(key), value));
  }

  private void describe(String name, String help) {
    String type = name.endsWith("_total") ? "counter" : "gauge";
    text.append("# HELP %s %s\n# TYPE %s %s\n".formatted(name, help, name, type));
  }

  private void sample(String name, String labels, @Nullable Number value) {
    if (value != null) {
      text.append(
          "%s{swarm=%s%s} %s\n".formatted(name, quoted(view.drawing().name()), labels, value));
    }
  }

  private static String quoted(String value) {
    return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private static int bit(boolean value) {
    return value ? 1 : 0;
  }
}
