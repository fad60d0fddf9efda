package dev.roost.adapter.drive.process;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.drive.NumberedMoves;
import dev.roost.adapter.drive.NumberedMoves.Numbered;
import dev.roost.adapter.drive.Wanted;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What one run of the program has been told and has said. Thread-safe. */
final class ProgramSession {
  private static final Logger LOG = LoggerFactory.getLogger(ProcessDrive.class);
  private static final int MAX_COMPLAINTS = 20;

  private final MoveTracker tracker;
  private final NumberedMoves moves;
  private final ProgramTimeouts timeouts;
  private long checkAtNanos;
  private long answerByNanos;
  private volatile List<String> takes = List.of();
  private @Nullable Mission toldMission;
  private @Nullable Site toldCharger;
  private String lastWords = "";
  private long complaints;
  private boolean over;

  ProgramSession(MoveTracker tracker, ProgramTimeouts timeouts, long nowNanos) {
    this.tracker = tracker;
    this.timeouts = timeouts;
    moves = new NumberedMoves(tracker);
    checkAtNanos = nowNanos;
    answerByNanos = nowNanos + timeouts.firstAnswer().toNanos();
  }

  /** The lines that are due. */
  synchronized List<String> orders(long nowNanos) {
    List<String> lines = new ArrayList<>();
    Mission mission = tracker.mission();
    if (takes.contains("sites") && mission != null && mission != toldMission) {
      toldMission = mission;
      lines.add(ProgramOrders.sites(mission));
    }
    Wanted wanted = tracker.wanted();
    if (toldCharger != null && !toldCharger.equals(wanted.charger())) {
      toldCharger = null;
      lines.add(ProgramOrders.STOP_CHARGING);
    }
    orderMoves(wanted, lines);
    if (takes.contains("charging") && toldCharger == null && wanted.charger() != null) {
      toldCharger = wanted.charger();
      lines.add(ProgramOrders.startCharging(toldCharger));
    }
    if (nowNanos - checkAtNanos >= 0) {
      lines.add(ProgramOrders.CHECK);
      checkAtNanos = nowNanos + timeouts.checkEvery().toNanos();
    }
    return lines;
  }

  synchronized boolean isOverdue(long nowNanos) {
    return nowNanos - answerByNanos > 0;
  }

  /** It takes no lock, so the agent never waits for a session that is busy. */
  boolean takesRoutes() {
    return takes.contains("routes");
  }

  synchronized void hear(String line, long nowNanos) {
    try {
      take(ProgramReport.parse(line));
      answerByNanos = nowNanos + timeouts.silence().toNanos();
    } catch (IllegalArgumentException e) {
      if (++complaints <= MAX_COMPLAINTS) {
        LOG.warn(
            "ignored a line from the drive program, since {}: {}{}",
            e.getMessage(),
            MoveTracker.shorten(line),
            complaints == MAX_COMPLAINTS ? " (further ones are not logged)" : "");
      }
    }
  }

  synchronized void overhear(String stderrLine) {
    lastWords = MoveTracker.shorten(stderrLine);
    LOG.warn("drive program: {}", lastWords);
  }

  /**
   * Puts the drive out of service, whatever health the program may still print. Its last word on
   * where the robot stands is still passed on.
   */
  synchronized void end(String why) {
    over = true;
    tracker.broken(why);
  }

  /** The last line on stderr, which after a crash often names its cause. */
  synchronized String lastWords() {
    return lastWords;
  }

  private void orderMoves(Wanted wanted, List<String> lines) {
    List<Numbered> before = moves.current();
    List<Numbered> now = moves.give(takesRoutes() ? wanted : wanted.firstMoveOnly());
    if (now.equals(before)) {
      return;
    }
    boolean sameRoute = takesRoutes() && !before.isEmpty() && before.get(0).trip() == wanted.trip();
    if (!before.isEmpty() && !sameRoute) {
      lines.add(ProgramOrders.cancel(before.get(0)));
    }
    if (sameRoute || !now.isEmpty()) {
      Mission mission = tracker.mission();
      lines.add(
          takesRoutes()
              ? ProgramOrders.route(now, mission)
              : ProgramOrders.go(now.get(0), mission));
    }
  }

  private void take(ProgramReport report) {
    switch (report.kind()) {
      case "hello" -> takes = report.optionalOrders();
      case "left" -> moves.left(report.moveNumber());
      case "arrived" -> moves.arrived(report.moveNumber());
      case "failed" -> moves.failed(report.moveNumber(), report.failure(), !report.isOnLane());
      case "located" -> tracker.located(report.siteName());
      case "charge" -> tracker.charge(report.chargeLevel(), report.charging());
      case "health" -> {
        Health health = report.health();
        if (!over) {
          tracker.health(health.condition(), health.detail());
        }
      }
      default ->
          throw new IllegalArgumentException(
              "its type must be hello, left, arrived, failed, located, charge or health");
    }
  }
}
