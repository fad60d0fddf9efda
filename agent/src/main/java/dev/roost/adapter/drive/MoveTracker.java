package dev.roost.adapter.drive;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Failed;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stands between an agent and a device whose reports may be late or repeated, and passes on only
 * what is news. A drive keeps its device on {@link #wanted}, so it needs no queue of orders.
 *
 * <p>Thread-safe. It reports with its lock held, which keeps the reports in order. An order of the
 * agent may still have crossed a report that the agent has yet to read.
 */
public final class MoveTracker {
  private static final Logger LOG = LoggerFactory.getLogger(MoveTracker.class);
  private static final int MAX_TEXT_CHARS = 240;
  private static final int MAX_ARRIVALS = 256;

  /** A hundredth, less the error of subtracting two levels. */
  private static final double CHARGE_STEP = 0.00999;

  private Consumer<DriveEvent> events = event -> {};
  private Health health = new Health(Condition.READY, "");
  private @Nullable Charge charge;
  private boolean stopped;
  private @Nullable Mission mission;
  private @Nullable String believedSite;

  /** A breakdown has ended a move, so the agent cannot know that the robot is still there. */
  private boolean siteIsInDoubt;

  private long trip;
  private List<Move> route = List.of();
  private @Nullable Site charger;

  /**
   * The agent may have yet to read these. Once it has, it may give their numbers to other moves.
   */
  private final Deque<Move> arrivals = new ArrayDeque<>();

  /** The move that was under way when a report ended the last trip. */
  private @Nullable Move interrupted;

  /** Until the device has answered, the robot must not be given moves. */
  public synchronized void start(Consumer<DriveEvent> events, String waitingFor) {
    this.events = events;
    health = new Health(Condition.BROKEN, shorten("waiting for " + waitingFor));
    events.accept(health);
  }

  /** Reports nothing more, and wants the robot to stand. One that is charging goes on. */
  public synchronized void stop() {
    stopped = true;
    events = event -> {};
    endTrip();
  }

  public synchronized Wanted wanted() {
    return new Wanted(trip, route, charger);
  }

  public synchronized @Nullable Mission mission() {
    return mission;
  }

  /** If the robot stands at a site that is new in this mission, the agent can now be told so. */
  public synchronized void useMission(Mission next) {
    if (mission != null
        && believedSite != null
        && mission.graph().indexOf(believedSite) < 0
        && next.graph().indexOf(believedSite) >= 0) {
      events.accept(new Located(believedSite));
    }
    mission = next;
  }

  /** Replaces whatever the robot was doing. */
  public synchronized void begin(Move move) {
    endTrip();
    setRoute(List.of(move));
  }

  /** Starts a route, or changes the one that is under way. */
  public synchronized void follow(List<Move> moves) {
    List<Move> left = moves.stream().dropWhile(this::hasArrived).toList();
    if (left.isEmpty() || !left.get(0).equals(interrupted)) {
      setRoute(left);
    }
  }

  /** Fails a move that the device must never see. */
  public synchronized void refuse(Move move, String reason) {
    begin(move);
    failed(trip, reason);
  }

  public synchronized void cancel(Move move) {
    if (hasArrived(move) && believedSite != null) {
      // The agent has given up on a move whose arrival it has yet to read.
      endTrip();
      events.accept(new Located(believedSite));
    } else if (route.contains(move)) {
      endTrip();
    }
    interrupted = null;
  }

  /** Wants the robot to charge at this site, or with null to leave its charger. */
  public synchronized void chargeAt(@Nullable Site site) {
    charger = site;
  }

  /** The robot has passed this place. Returns whether that was the end of the move under way. */
  public synchronized boolean passed(String site) {
    if (route.isEmpty() || !route.get(0).to().name().equals(site)) {
      return false;
    }
    believedSite = site;
    Move move = route.get(0);
    arrivals.add(move);
    if (arrivals.size() > MAX_ARRIVALS) {
      arrivals.remove();
    }
    route = List.copyOf(route.subList(1, route.size()));
    events.accept(new Arrived(move.number()));
    return true;
  }

  /**
   * The robot stands at this site. A move's origin is no news unless the drive broke down, since
   * the device may have said so just before it got the move.
   */
  public synchronized void located(String site) {
    if (!passed(site) && (siteIsInDoubt || !site.equals(believedSite))) {
      believedSite = site;
      siteIsInDoubt = false;
      endTrip();
      events.accept(new Located(site));
    }
  }

  /** The robot has stopped on an edge that leaves this site, and counts there. */
  public synchronized void stoppedBeyond(String site) {
    if (!site.equals(believedSite)) {
      located(site);
    }
  }

  /** The device has given this trip up. */
  public synchronized void failed(long failedTrip, String reason) {
    if (failedTrip == trip && !route.isEmpty()) {
      long move = route.get(0).number();
      endTrip();
      events.accept(new Failed(move, shorten(reason)));
    }
  }

  /**
   * A broken drive fails its move, and says first that it is broken, so that the lane is not
   * blamed. With a low battery, the robot still finishes its move.
   */
  public synchronized void health(Condition condition, String detail) {
    Health next = new Health(condition, condition == Condition.READY ? "" : shorten(detail));
    // A battery's detail may change with every reading.
    boolean stillLow = condition == Condition.LOW_BATTERY && health.condition() == condition;
    if (stopped || next.equals(health) || stillLow) {
      return;
    }
    // The agent logs an alert when it is raised, but not when its cause changes.
    if (condition == health.condition()) {
      LOG.warn("the drive is out of service: {}", next.detail());
    }
    health = next;
    events.accept(next);
    failIfBroken();
  }

  public synchronized boolean isBroken() {
    return health.condition() == Condition.BROKEN;
  }

  public void broken(String detail) {
    health(Condition.BROKEN, detail);
  }

  /** Takes a reading of the battery, from 0 to 1. NaN is no reading. */
  public synchronized void charge(double reading, boolean charging) {
    double level = Math.max(0, Math.min(1, reading));
    boolean news =
        charge == null
            || charging != charge.charging()
            || Math.abs(level - charge.level()) >= CHARGE_STEP
            || (level == 1 && charge.level() < 1);
    if (news && !Double.isNaN(level)) {
      charge = new Charge(level, charging);
      events.accept(charge);
    }
  }

  /** A device's text goes into logs and messages, so it is kept to one short line. */
  public static String shorten(String text) {
    String head = text.length() > MAX_TEXT_CHARS ? text.substring(0, MAX_TEXT_CHARS) + "…" : text;
    return head.replaceAll("\\p{Cc}", " ");
  }

  /** By names, since a revision gives the same places other targets. */
  private boolean hasArrived(Move move) {
    return arrivals.stream()
        .anyMatch(
            made -> made.number() == move.number() && made.to().name().equals(move.to().name()));
  }

  private void setRoute(List<Move> moves) {
    route = moves;
    interrupted = null;
    if (!moves.isEmpty()) {
      charger = null;
      believedSite = moves.get(0).from().name();
      siteIsInDoubt = false;
      failIfBroken();
    }
  }

  private void failIfBroken() {
    if (isBroken() && !route.isEmpty()) {
      siteIsInDoubt = true;
      failed(trip, health.detail());
    }
  }

  private void endTrip() {
    if (!route.isEmpty()) {
      interrupted = route.get(0);
    }
    route = List.of();
    trip++;
  }
}
