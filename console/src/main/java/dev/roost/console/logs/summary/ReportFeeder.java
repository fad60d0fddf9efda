package dev.roost.console.logs.summary;

import dev.roost.console.logs.timeline.LogTimeline;
import dev.roost.console.logs.timeline.RobotEvent;
import dev.roost.console.logs.timeline.RobotHistories;
import dev.roost.console.logs.timeline.TimelineEntry;
import dev.roost.console.report.Report;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.proto.Control;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Goes through a timeline and tells a report what happened. */
public final class ReportFeeder {
  private static final long AUDIT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final TrialOutline outline;
  private final SiteGraph graph;
  private final Report report;
  private final CensusAudit audit;
  private final RobotHistories history = new RobotHistories(this::tell);
  private final Queue<MissionHistory.Adoption> revisions;
  private double[] targetShares;
  private FloorOrders orders;
  private Control control = Control.getDefaultInstance();
  private long auditNanos;

  private ReportFeeder(TrialOutline outline) {
    this.outline = outline;
    Mission mission = outline.missions().widenedAt(outline.startNanos());
    graph = mission.graph();
    targetShares = mission.targetShares();
    orders = mission.orders();
    report = new Report(mission, "from the logs, " + outline.robots().size() + " robots");
    audit = new CensusAudit(graph);
    revisions = new ArrayDeque<>(outline.missions().after(outline.startNanos()));
    auditNanos = outline.startNanos();
  }

  /** Reads the timeline twice, and returns a report that is ready to be written. */
  public static Report of(
      LogTimeline timeline, Optional<Mission> given, Consumer<String> warnings) {
    TrialOutline outline = new TrialOutline(timeline, given, warnings);
    ReportFeeder feeder = new ReportFeeder(outline);
    timeline.read("making the report", feeder::follow);
    feeder.report.end(feeder.seconds(outline.endNanos()));
    return feeder.report;
  }

  private void follow(TimelineEntry moment) {
    long nanos = moment.nanos();
    if (nanos > outline.endNanos()) {
      return;
    }
    if (nanos > auditNanos && nanos < outline.shutdownNanos()) {
      // At the due time, not this entry's, which would favour instants when a census has just come.
      long due = nanos - (nanos - auditNanos) % AUDIT_NANOS;
      audit.tell(report, due, seconds(due));
      auditNanos = due + AUDIT_NANOS;
    }
    audit.note(moment);
    while (!revisions.isEmpty() && revisions.element().nanos() <= nanos) {
      revise(revisions.remove());
    }
    moment.control().ifPresent(newer -> obey(nanos, newer));
    history.accept(moment);
    if (nanos < outline.shutdownNanos()) {
      history
          .presenceIn(moment)
          .ifPresent(said -> report.announced(seconds(nanos), said.getKey(), said.getValue()));
    }
  }

  private void revise(MissionHistory.Adoption revision) {
    double[] shares = revision.targetSharesOn(graph);
    double seconds = seconds(revision.nanos());
    if (Arrays.equals(shares, targetShares) && orders.equals(revision.mission().orders())) {
      report.revised(seconds, "revision " + revision.number());
    } else {
      targetShares = shares;
      orders = revision.mission().orders();
      report.ordered(seconds, orders);
      report.retargeted(seconds, shares);
    }
  }

  private void obey(long nanos, Control newer) {
    if (newer.getEpoch() > control.getEpoch()) {
      if (nanos > outline.startNanos() && newer.getPaused() != control.getPaused()) {
        report.revised(seconds(nanos), newer.getPaused() ? "paused" : "resumed");
      }
      control = newer;
    }
  }

  private void tell(RobotEvent event) {
    boolean shuttingDown = event.nanos() >= outline.shutdownNanos();
    double seconds = seconds(event.nanos());
    String robot = event.robot();
    int site = graph.indexOf(event.site());
    switch (event.kind()) {
      case PLACED, DEPARTED, ARRIVED -> {
        audit(event);
        int origin = graph.indexOf(event.origin());
        if (site < 0) {
          report.removed(seconds, robot, true);
        } else if (origin >= 0) {
          report.departed(seconds, robot, origin, site);
        } else if (event.kind() == RobotEvent.Kind.ARRIVED) {
          report.arrived(seconds, robot, site);
        } else {
          report.placed(seconds, robot, site);
        }
      }
      case DUTY_CHANGED -> {
        if (!shuttingDown) {
          audit(event);
          report.dutyChanged(seconds, robot, event.duty());
        }
      }
      case REMOVED -> {
        if (!shuttingDown) {
          audit.robotAt(robot, -1);
          report.removed(seconds, robot, event.detail().equals(RobotEvent.OUT_OF_SERVICE));
          fault(event, event.detail());
        }
      }
      case MOVE_FAILED, ALERT_RAISED, GAP -> fault(event, event.detail());
      case ALERT_CLEARED -> fault(event, "cleared: " + event.detail());
      case DISCONNECTED -> fault(event, "lost its broker");
      case CONNECTED, REVISED, PAUSED, RESUMED, CLOCK_SET -> {}
    }
  }

  private void audit(RobotEvent event) {
    audit.robotAt(event.robot(), event.isOffDuty() ? -1 : graph.indexOf(event.goal()));
  }

  private void fault(RobotEvent event, String description) {
    if (event.nanos() >= outline.startNanos() && event.nanos() < outline.shutdownNanos()) {
      String who = event.robot().isEmpty() ? "the recorder" : event.robot();
      report.fault(seconds(event.nanos()), who + ": " + description);
    }
  }

  private double seconds(long nanos) {
    return (double) Math.max(0, nanos - outline.startNanos()) / 1e9;
  }
}
