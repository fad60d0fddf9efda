package dev.roost.adapter.drive;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Failed;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Left;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands between an agent and a device whose reports may be late or repeated, and passes on only
 * what is news. A drive keeps its device on {@link #wanted}, so it needs no queue of orders.
 *
 * <p>Thread-safe. It reports with its lock held, which keeps the reports in order. An order of the
 * agent may still have crossed a report that the agent has yet to read.
 */
public final class MoveTracker {
  private static final int MAX_TEXT_CHARS = 240;
  private static final int MAX_ARRIVALS = 256;

  /** A hundredth, less the error of subtracting two levels. */
  private static final double CHARGE_STEP = 0.00999;

  private final ReportedHealth health;
  private Consumer<DriveEvent> events = event -> {};
  private @Nullable Charge charge;
  private boolean stopped;
  private @Nullable Mission mission;
  private @Nullable String believedSite;

  /** The agent cannot know that the robot is at the believed site, so even that would be news. */
  private boolean siteIsInDoubt;

  private long trip;
  private List<Move> route = List.of();
  private @Nullable Site charger;
  private boolean hasLeft;

  /** The robot has driven through the end of its first move, onto a way that was withdrawn. */
  private boolean overshot;

  /** The trip's unfinished moves. The robot may be on the route's first, or on a withdrawn one. */
  private final Set<Move> given = new HashSet<>();

  /**
   * The agent may have yet to read these. Once it has, it may give their numbers to other moves.
   */
  private final Deque<Move> arrivals = new ArrayDeque<>();

  /** The move that was under way when a report ended the last trip. */
  private @Nullable Move interrupted;

  public MoveTracker() {
    this(System::nanoTime);
  }

  public MoveTracker(LongSupplier clockNanos) {
    health = new ReportedHealth(clockNanos);
  }

  /** Until the device has answered, the robot must not be given moves. */
  public synchronized void start(Consumer<DriveEvent> events, String waitingFor) {
    this.events = events;
    broken("waiting for " + waitingFor);
  }

  /** Reports nothing more, and wants the robot to stand. One that is charging goes on. */
  public synchronized void stop() {
    stopped = true;
    events = event -> {};
    endTrip();
  }

  public synchronized Wanted wanted() {
    return new Wanted(trip, overshot ? List.of() : route, charger);
  }

  public synchronized @Nullable Mission mission() {
    return mission;
  }

  /** If the robot stands at a site that is new in this mission, the agent can now be told so. */
  public synchronized void useMission(Mission next) {
    if (mission != null
        && believedSite != null
        && !siteIsInDoubt
        && route.isEmpty()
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
    List<Move> rest = moves.stream().dropWhile(this::hasArrived).toList();
    if (rest.isEmpty() || !rest.get(0).equals(interrupted)) {
      setRoute(rest);
    }
  }

  /** Fails a move that the device must never see. */
  public synchronized void refuse(Move move, String reason) {
    begin(move);
    failed(trip, reason);
  }

  public synchronized void cancel(Move move) {
    // The agent may have given up on a move whose arrival it has yet to read.
    boolean crossed = hasArrived(move);
    if (crossed && believedSite != null && route.isEmpty() && !siteIsInDoubt) {
      endTrip();
      events.accept(new Located(believedSite));
    } else if (crossed || route.contains(move)) {
      siteIsInDoubt = true;
      endTrip();
    }
    interrupted = null;
  }

  /** Wants the robot to charge at this site, or with null to leave its charger. */
  public synchronized void chargeAt(@Nullable Site site) {
    charger = site;
  }

  /** The body is clear of this origin, on its way to the destination. */
  public synchronized void left(long leftTrip, String origin, String destination) {
    if (leftTrip == trip
        && !hasLeft
        && isBoundFor(destination)
        && route.get(0).from().name().equals(origin)) {
      hasLeft = true;
      siteIsInDoubt = true;
      events.accept(new Left(route.get(0).number()));
    }
  }

  /**
   * The robot drives through this place toward the onward one. That is an arrival only if the route
   * goes the same way. Otherwise the agent hears where the robot stops.
   */
  public synchronized void passed(long passedTrip, String site, String onward) {
    if (passedTrip != trip || overshot || !isBoundFor(site)) {
      return;
    }
    if (route.size() > 1 && route.get(1).to().name().equals(onward)) {
      arrive();
    } else {
      overshot = true;
    }
  }

  /**
   * The robot stands at this site. A move's origin is no news until the robot has left it or the
   * move is over, since the device may have said so just before it got the move.
   */
  public synchronized void located(String site) {
    if (isBoundFor(site)) {
      arrive();
    } else if (siteIsInDoubt || overshot || !site.equals(believedSite)) {
      believedSite = site;
      siteIsInDoubt = false;
      endTrip();
      events.accept(new Located(site));
      health.endHalt();
    }
  }

  /** The device has given this trip up, and the robot is at the origin of its move. */
  public synchronized void failed(long failedTrip, String reason) {
    if (failedTrip == trip && !route.isEmpty()) {
      long move = route.get(0).number();
      endTrip();
      events.accept(new Failed(move, shorten(reason)));
    }
  }

  /**
   * The device has given this trip up, and the robot may be anywhere on its edge. Where that takes
   * up limited room, the drive is broken for a while, so that the robot keeps the room. Elsewhere
   * it is a plain failure, from which the swarm learns of blocked lanes.
   */
  public synchronized void failedOnLane(long failedTrip, String reason) {
    if (failedTrip != trip) {
      return;
    }
    siteIsInDoubt = true;
    if (given.stream()
        .filter(move -> route.indexOf(move) <= 0)
        .anyMatch(move -> Lanes.hasCapacity(move, mission))) {
      health.halt(shorten("the robot has stopped between two places: " + reason));
      reportHealth();
    }
    failed(failedTrip, reason);
  }

  /**
   * A broken drive fails its move, and says first that it is broken, so that the lane is not
   * blamed. With a low battery, the robot still finishes its move.
   */
  public synchronized void health(Condition condition, String detail) {
    health.hear(new Health(condition, condition == Condition.READY ? "" : shorten(detail)));
    reportHealth();
  }

  public synchronized boolean isBroken() {
    return health.current().condition() == Condition.BROKEN;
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

  private boolean isBoundFor(String site) {
    return !route.isEmpty() && route.get(0).to().name().equals(site);
  }

  private void arrive() {
    Move move = route.get(0);
    believedSite = move.to().name();
    siteIsInDoubt = false;
    hasLeft = false;
    overshot = false;
    arrivals.add(move);
    if (arrivals.size() > MAX_ARRIVALS) {
      arrivals.remove();
    }
    route = List.copyOf(route.subList(1, route.size()));
    given.removeIf(earlier -> earlier.number() <= move.number());
    events.accept(new Arrived(move.number()));
  }

  private void setRoute(List<Move> moves) {
    boolean goesOn = !moves.isEmpty() && isBoundFor(moves.get(0).to().name());
    if (moves.isEmpty()) {
      // The order to stop has crossed the arrival, so the robot may be on the withdrawn way.
      siteIsInDoubt |= !route.isEmpty();
    } else if (!goesOn) {
      charger = null;
      believedSite = moves.get(0).from().name();
      siteIsInDoubt = false;
      hasLeft = false;
    }
    route = moves;
    given.addAll(moves);
    interrupted = null;
    failIfBroken();
  }

  private void reportHealth() {
    if (!stopped) {
      health.takeNews().ifPresent(events);
      failIfBroken();
    }
  }

  private void failIfBroken() {
    if (isBroken() && !route.isEmpty()) {
      siteIsInDoubt = true;
      failed(trip, health.current().detail());
    }
  }

  private void endTrip() {
    if (!route.isEmpty()) {
      interrupted = route.get(0);
    }
    route = List.of();
    given.clear();
    hasLeft = false;
    overshot = false;
    trip++;
  }
}
