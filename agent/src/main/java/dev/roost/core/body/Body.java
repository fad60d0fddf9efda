package dev.roost.core.body;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.context.AgentContext;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.core.time.Timing;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Site;
import dev.roost.proto.Decision;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The robot's position, and all commands to its drive. The drive's latest word always wins. */
public final class Body {
  private final AgentContext context;
  private final Outbox outbox;
  private final double moveTimeoutSeconds;
  private final Course course = new Course();
  private final DriveHealth health;
  private final RecentCrossings crossings;
  private Position position;

  public Body(AgentSetup setup, AgentContext context, Outbox outbox, Alerts alerts) {
    this.context = context;
    this.outbox = outbox;
    moveTimeoutSeconds = setup.moveTimeoutSeconds();
    health = new DriveHealth(context, alerts);
    crossings = new RecentCrossings(context);
    position = new Position.Standing(setup.memory().site());
  }

  public Position position() {
    return position;
  }

  public DriveHealth health() {
    return health;
  }

  public boolean isMoving() {
    return position instanceof Position.Moving;
  }

  public boolean isAway() {
    return position instanceof Position.Away;
  }

  /** Whether all is well: the drive works, and the robot stands or is in time with its move. */
  public boolean isSound(long now) {
    boolean inTime =
        isMoving() && now <= course.setOutAt() + Timing.nanos(2 * course.move().travelSeconds());
    return health.isSound() && (inTime || position instanceof Position.Standing);
  }

  /** How many moves it has begun. */
  public long moves() {
    return course.move().number();
  }

  /** The edges that follow the move under way. */
  public IntStream edgesAhead() {
    return course.edgesAhead();
  }

  public boolean hasWayAhead() {
    return course.hasWayAhead();
  }

  /** When a robot that is moving should come to the end of its way. */
  public long wayEndsAt() {
    SiteGraph map = context.loaded().places();
    double ahead = edgesAhead().mapToDouble(edge -> map.edge(edge).travelSeconds()).sum();
    return course.setOutAt() + Timing.nanos(course.move().travelSeconds() + ahead);
  }

  /** Takes this way from where the robot stands. */
  public void plan(int[] edges) {
    course.plan(edges);
  }

  /** Begins the next move of the way. The function gives what the log should say of that move. */
  public void go(long now, Function<Move, Decision> decision) {
    List<Move> route = course.advance(now, context.loaded().mission());
    // There is no need to hear of the robot leaving a place that has room for all.
    boolean left = position.hasLeftStand() || !context.loaded().hasCapacityAt(position.stand());
    position = new Position.Moving(position.stand(), course.move().to().name(), left);
    outbox.add(new Output.Go(course.move(), decision.apply(course.move()), route));
  }

  /** The way is longer now. These are all its edges, from the one that the robot is on. */
  public void extend(int[] edges) {
    outbox.add(new Output.Extend(course.extend(context.loaded().mission(), edges)));
  }

  /** The robot will stop at the next place, and needs a new way from there. */
  public void dropWayAhead() {
    if (isMoving() && hasWayAhead()) {
      outbox.add(new Output.StopAfter(course.move()));
    }
    course.dropWayAhead();
  }

  /** Gives up the move under way, if any, and tells the drive to. */
  public void cancel() {
    if (isMoving()) {
      outbox.add(new Output.Cancel(course.move()));
      abandonMove();
    }
    course.dropWayAhead();
  }

  /** The robot has fallen back or halted, and nothing speaks against its being at its stand. */
  public void regainStand() {
    if (position instanceof Position.FellBack || position instanceof Position.Halted) {
      position = new Position.Standing(position.stand());
    }
  }

  /** The robot is not moving, and is at the first of these places or has set out for the second. */
  public void presumeOn(List<String> way) {
    course.dropWayAhead();
    position =
        way.size() == 1
            ? new Position.Standing(way.get(0))
            : new Position.Halted(way.get(0), way.get(1), false);
  }

  /**
   * The operator says that the robot is off the floor. That holds until the drive says where it is.
   */
  public void takeAway() {
    cancel();
    course.forgetAbandoned();
    position = new Position.Away(position.stand());
  }

  public void startCharging(Site dock) {
    outbox.add(new Output.StartCharging(dock));
  }

  public void stopCharging() {
    outbox.add(new Output.StopCharging());
  }

  public BodyNews hear(long now, DriveEvent event) {
    if (event instanceof DriveEvent.Arrived arrived) {
      return isUnderWay(arrived.move()) ? arrive(now) : arriveLate(arrived.move());
    } else if (event instanceof DriveEvent.Left left
        && isUnderWay(left.move())
        && !position.hasLeftStand()) {
      position = new Position.Moving(position.stand(), position.nextStop(), true);
      return BodyNews.LEFT;
    } else if (event instanceof DriveEvent.Failed failed && isUnderWay(failed.move())) {
      abandonMove();
      health.failed(now, laneOfMove(), course.setOutAt(), failed.reason());
      return health.isBroken() ? BodyNews.HALTED : fallBack();
    } else if (event instanceof DriveEvent.Located located && !located.site().isEmpty()) {
      return locate(located.site());
    } else if (event instanceof DriveEvent.Health condition) {
      health.hear(now, condition);
    }
    return BodyNews.NONE;
  }

  /** Ends a move that takes too long, or a rest. */
  public BodyNews expire(long now) {
    if (now >= timesOutAt()) {
      cancel();
      health.failed(
          now,
          laneOfMove(),
          course.setOutAt(),
          "the move to " + position.nextStop() + " timed out");
      return BodyNews.HALTED;
    } else if (now >= health.restsUntil()) {
      health.endRest();
    }
    return BodyNews.NONE;
  }

  /** When {@link #expire} will have work. */
  public long dueAt() {
    return Math.min(timesOutAt(), health.restsUntil());
  }

  /** Adds the lanes that the robot has lately got through to the reports that doubt them. */
  public void vouchForLanes(long now) {
    crossings.vouch(now);
  }

  /** The lanes go by other indexes now. */
  public void forgetLanes() {
    crossings.forgetAll();
    health.forgetLanes();
  }

  private boolean isUnderWay(long move) {
    return isMoving() && move == course.move().number();
  }

  private long timesOutAt() {
    return isMoving()
        ? course.setOutAt() + Timing.nanos(2 * course.move().travelSeconds() + moveTimeoutSeconds)
        : NEVER;
  }

  private BodyNews arrive(long now) {
    position = new Position.Standing(position.nextStop());
    course.forgetAbandoned();
    health.succeeded();
    int lane = laneOfMove();
    if (lane >= 0) {
      crossings.crossed(now, lane, course.setOutAt());
    }
    return BodyNews.ARRIVED;
  }

  private BodyNews arriveLate(long move) {
    Optional<String> end = course.endOfAbandoned(move);
    if (end.isEmpty()) {
      return BodyNews.NONE;
    }
    health.succeeded();
    boolean onThatEdge = position instanceof Position.OnEdge edge && edge.to().equals(end.get());
    BodyNews news = locate(end.get());
    return onThatEdge ? BodyNews.ARRIVED_LATE : news;
  }

  private BodyNews locate(String place) {
    Position believed = position;
    cancel();
    position = new Position.Standing(place);
    return position.equals(believed) ? BodyNews.CONFIRMED : BodyNews.DISPLACED;
  }

  private BodyNews fallBack() {
    position = new Position.FellBack(position.stand(), position.nextStop());
    return BodyNews.DISPLACED;
  }

  private void abandonMove() {
    course.abandonMove();
    position = new Position.Halted(position.stand(), position.nextStop(), position.hasLeftStand());
  }

  /** Or -1 if a revision has removed its edge. */
  private int laneOfMove() {
    SiteGraph places = context.loaded().places();
    int from = places.indexOf(course.move().from().name());
    int edge = from < 0 ? -1 : places.edgeBetween(from, places.indexOf(course.move().to().name()));
    return edge < 0 ? -1 : LaneReports.laneOf(places, edge);
  }

  public void sync(SnapshotCodec state) {
    course.sync(state);
    health.sync(state);
    crossings.sync(state);
    position = Position.sync(state, position);
  }
}
