package dev.roost.core;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.context.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Alert;
import dev.roost.proto.LaneReport;
import java.util.List;

/** Turns what the agent observes of its link and its peers into alerts. */
final class AlertRules {
  private static final long SLOW_ECHO = 2 * SECOND;

  /** Missions differ for a moment whenever a revision spreads. */
  private static final long MISMATCH_GRACE = 10 * SECOND;

  private static final int MOST_NAMED = 5;

  /** One robot alone must fail this often before its word on a lane is worth an alert. */
  private static final int LONE_FAILURES_TO_ALERT = 3;

  private final Alerts alerts;
  private long mismatchSince;
  private long mismatchAt = LONG_AGO;

  AlertRules(Alerts alerts) {
    this.alerts = alerts;
  }

  void heardOtherMission(long now) {
    mismatchSince = now - mismatchAt > MISMATCH_GRACE ? now : mismatchSince;
    mismatchAt = now;
    if (now - mismatchSince > MISMATCH_GRACE) {
      alerts.set(
          Alert.ALERT_MISSION_MISMATCH,
          true,
          "robots nearby have other sites, edges or targets; give all the same mission with"
              + " 'roost deploy'");
    }
  }

  void refusedOrder(long now, String reason) {
    mismatchAt = now;
    alerts.set(Alert.ALERT_MISSION_MISMATCH, true, "refused an order: " + reason);
  }

  void review(long now, boolean connected, LinkQuality link, DuplicateIdDetector duplicates) {
    alerts.set(
        Alert.ALERT_UNHEARD,
        connected && now >= link.unheardAt(),
        "its own messages do not come back, so it holds; check that the broker's access list lets"
            + " this id publish and subscribe");
    alerts.set(
        Alert.ALERT_SLOW_LINK,
        link.delay() > (alerts.stands(Alert.ALERT_SLOW_LINK) ? SLOW_ECHO / 2 : SLOW_ECHO),
        "messages take over 2 s to come back; the broker or the network is overloaded");
    alerts.set(
        Alert.ALERT_DUPLICATE_ID,
        duplicates.hasDuplicate(now),
        duplicates.mustStandDown(now)
            ? "another robot has the same id, so this one stands down; give each its own id"
            : "another robot has the same id, and stands down; give each its own id");
    if (now - mismatchAt > MISMATCH_GRACE) {
      alerts.clear(Alert.ALERT_MISSION_MISMATCH);
    }
  }

  /** Each place has one robot that speaks for it: a site's counter, or a lane's last witness. */
  void reviewPlaces(AgentContext context, List<String> deadSpots) {
    alerts.setSubject(
        Alert.ALERT_DEAD_SPOT,
        some(deadSpots),
        () ->
            "robots have fallen silent at "
                + some(deadSpots)
                + ", so the others keep away; check the radio there, and the robots");
    SiteGraph places = context.loaded().places();
    List<String> lanes =
        context.lanes().isEmpty()
            ? List.of()
            : context.lanes().all().stream()
                .filter(report -> report.getWitness() == context.boot() && isAlarming(report))
                .map(report -> places.edge(report.getLane()))
                .map(edge -> places.name(edge.from()) + " - " + places.name(edge.to()))
                .toList();
    alerts.setSubject(
        Alert.ALERT_LANE_BLOCKED,
        some(lanes),
        () ->
            "moves fail on the lane "
                + some(lanes)
                + ", so robots go round or wait, and try it again now and then");
  }

  private static boolean isAlarming(LaneReport report) {
    return report.getState() == LaneReport.State.SUSPECT
        ? report.getFailures() >= LONE_FAILURES_TO_ALERT
        : report.getState() != LaneReport.State.CLEAR;
  }

  static String some(List<String> names) {
    return Spelling.some(names, MOST_NAMED);
  }

  void sync(SnapshotCodec state) {
    mismatchSince = state.sync(mismatchSince);
    mismatchAt = state.sync(mismatchAt);
  }
}
