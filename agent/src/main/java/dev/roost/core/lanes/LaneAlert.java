package dev.roost.core.lanes;

import dev.roost.core.alerts.Alerts;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Alert;
import dev.roost.proto.LaneReport;

/** Raises the alert for blocked lanes. Only a lane's last witness speaks for it. */
public final class LaneAlert {
  /** One robot alone must fail this often before its word on a lane is worth an alert. */
  private static final int LONE_FAILURES_TO_ALERT = 3;

  private LaneAlert() {}

  public static void review(LaneReports reports, long boot, SiteGraph places, Alerts alerts) {
    String lanes =
        reports.isEmpty()
            ? ""
            : Alerts.some(
                reports.all().stream()
                    .filter(report -> report.getWitness() == boot && isAlarming(report))
                    .map(report -> places.edge(report.getLane()))
                    .map(edge -> places.name(edge.from()) + " - " + places.name(edge.to()))
                    .toList());
    alerts.setSubject(
        Alert.ALERT_LANE_BLOCKED,
        lanes,
        () ->
            "moves fail on the lane "
                + lanes
                + ", so robots go round or wait, and try it again now and then");
  }

  private static boolean isAlarming(LaneReport report) {
    return report.getState() == LaneReport.State.SUSPECT
        ? report.getFailures() >= LONE_FAILURES_TO_ALERT
        : report.getState() != LaneReport.State.CLEAR;
  }
}
