package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.mission.Mission;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.security.PrivateKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/**
 * Gives a swarm its orders. Each call blocks until the robots have answered or the wait is over. It
 * throws {@link InputException} if the order is unfit, {@link RunException} if the broker does not
 * take it, and {@link OrderConflictException} if another order wins. Thread-safe.
 *
 * <p>The orders about the floor, from {@link #retarget} to {@link #releaseGone}, amend the mission
 * that the swarm follows. Their {@code file} is used only if the robots' own word shows it to be
 * that mission. Orders that are given at once all take effect, and one that changes nothing makes
 * no revision.
 */
public final class Operator {
  public static final Duration DEFAULT_WAIT = Duration.ofSeconds(10);

  private final OrderSender sender;
  private final SwarmWatch watch;
  private final OrderDelivery delivery;

  /** An operator who signs with the key, if there is one. */
  public Operator(SwarmWatch watch, Optional<PrivateKey> key) {
    this(
        new OrderSender(
            key,
            new OrderDelivery(watch, DEFAULT_WAIT, true),
            OrderHistory.NONE,
            Clock.systemUTC(),
            Instant.MAX));
  }

  private Operator(OrderSender sender) {
    this.sender = sender;
    delivery = sender.delivery();
    watch = delivery.watch();
  }

  /** The same operator, giving robots this long to take an order. */
  public Operator waiting(Duration limit) {
    return delivering(new OrderDelivery(watch, limit, delivery.retained()));
  }

  /** The same operator, leaving nothing on the broker for a later swarm of this name to find. */
  public Operator withoutRetaining() {
    return delivering(new OrderDelivery(watch, delivery.robotsWait(), false));
  }

  /** The same operator, keeping its last orders here. */
  public Operator remembering(OrderHistory given) {
    return new Operator(
        new OrderSender(sender.key(), delivery, given, sender.clock(), sender.expiry()));
  }

  /** The same operator, sending nothing once its clock has passed this time. */
  public Operator until(Instant expiry) {
    return new Operator(
        new OrderSender(sender.key(), delivery, sender.history(), sender.clock(), expiry));
  }

  Operator withClock(Clock other) {
    return new Operator(
        new OrderSender(sender.key(), delivery, sender.history(), other, sender.expiry()));
  }

  private Operator delivering(OrderDelivery other) {
    return new Operator(
        new OrderSender(sender.key(), other, sender.history(), sender.clock(), sender.expiry()));
  }

  /** Makes this the swarm's mission, unless it drops a site where robots may be. */
  public OrderResult deploy(Mission mission) {
    return deploy(mission, /* force= */ false);
  }

  /**
   * Makes this the swarm's mission, and keeps the standing closures and recalls. It gives way to
   * another whole mission that arrives while it listens to the swarm, since its author cannot have
   * seen that one.
   *
   * @param force whether to drop sites even if robots may be there
   */
  public OrderResult deploy(Mission mission, boolean force) {
    // An unfit mission is refused without waiting for the swarm.
    sender.textOf("", mission);
    return revise(mission, new Deployment(mission, force, watch.brokers()));
  }

  /** Gives these sites new targets. */
  public OrderResult retarget(Mission file, List<TargetWeight> targets) {
    return revise(file, new Retarget(targets));
  }

  /** Closes a site or waypoint: robots leave it, and do not enter. */
  public OrderResult close(Mission file, String place) {
    return revise(file, new Closure(place, Optional.empty(), /* closed= */ true));
  }

  /** Closes the lane between two places, in both directions. */
  public OrderResult close(Mission file, String one, String other) {
    return revise(file, new Closure(one, Optional.of(other), /* closed= */ true));
  }

  public OrderResult open(Mission file, String place) {
    return revise(file, new Closure(place, Optional.empty(), /* closed= */ false));
  }

  public OrderResult open(Mission file, String one, String other) {
    return revise(file, new Closure(one, Optional.of(other), /* closed= */ false));
  }

  /** Takes robots out of service and sends them to a site, whether they are heard or not. */
  public OrderResult recall(Mission file, List<String> robots, String site) {
    return revise(file, new Recall(robots, site));
  }

  /** Returns recalled robots to service. */
  public OrderResult release(Mission file, List<String> robots) {
    return revise(file, new Release(robots));
  }

  /** Frees the places of silent robots that have been taken off the floor, and ends any recall. */
  public OrderResult releaseGone(Mission file, List<String> robots) {
    Removal removal = new Removal(robots);
    SwarmState before = watch.survey();
    OrderResult result = revise(file, removal);
    RemovalCheck.requireStruckOut(removal.robots(), before, before.mission().orElse(file), watch);
    return result;
  }

  /**
   * Changes the mission that the swarm follows. The change is applied to the newest revision just
   * before the result is sent, so it undoes no earlier order.
   *
   * @param file used only if the robots' own word shows it to be their mission
   */
  public OrderResult amend(Mission file, UnaryOperator<Mission> change) {
    return amend(file, OptionalLong.empty(), change);
  }

  /** The same, but only if the revision in force is still the one that the caller has seen. */
  public OrderResult amend(Mission file, OptionalLong seen, UnaryOperator<Mission> change) {
    OrderNumbers numbers = sender.numbers(OrderKind.REVISION);
    SwarmState state = watch.survey();
    Orders newest = numbers.newest(state);
    if (seen.orElse(newest.getRevision()) != newest.getRevision()) {
      throw OrderDelivery.conflict(OrderKind.REVISION, newest);
    }
    MissionInForce inForce =
        MissionInForce.find(state, sender.followed(state, newest), sender.lastRevision(), file);
    Mission next = change.apply(inForce.mission());
    String text = sender.textOf("", next);
    ReadableMissionCheck.requireAllCanRead(next, state);
    OccupiedSiteCheck.requireNoRobotStranded(next, state);
    // Reading and changing a large mission takes long enough for another revision to arrive.
    Orders latest = watch.state().publishedOrders();
    if (OrderPrecedence.compareRevisions(latest, newest) > 0) {
      throw OrderDelivery.conflict(OrderKind.REVISION, latest);
    }
    sender.requireKeyIfSigned(state);
    return delivery.confirm(
        sender.send(sender.revision(numbers.next(state), text)), numbers, inForce.warnings());
  }

  /** Robots start no new move. Those that are travelling go on to their destination. */
  public OrderResult pause() {
    OrderNumbers numbers = sender.numbers(OrderKind.CONTROL);
    // A pause is urgent, so the first robot's word on the epoch must do for a first attempt.
    SwarmState first = watch.firstAnswer();
    sender.requireKeyIfSigned(first);
    long sentNanos = System.nanoTime();
    Envelope pause = sender.send(sender.control(numbers.next(first), true));
    // A slower broker or robot may yet show an earlier release with a higher epoch.
    SwarmState all = watch.survey();
    boolean releasedSince =
        watch.wasGivenSince(OrderKind.CONTROL, sentNanos) && !all.publishedOrders().getPaused();
    if (!numbers.newest(all).getPaused() && !releasedSince) {
      pause = sender.send(sender.control(numbers.next(all), true));
    }
    return delivery.confirm(pause, numbers, List.of());
  }

  /** Releases the swarm. It gives way to a pause that arrives while it listens to the swarm. */
  public OrderResult resume() {
    long startNanos = System.nanoTime();
    OrderNumbers numbers = sender.numbers(OrderKind.CONTROL);
    SwarmState state = watch.survey();
    sender.requireKeyIfSigned(state);
    if (watch.wasGivenSince(OrderKind.CONTROL, startNanos) && state.publishedOrders().getPaused()) {
      throw OrderDelivery.conflict(OrderKind.CONTROL, state.publishedOrders());
    }
    return delivery.confirm(
        sender.send(sender.control(numbers.next(state), false)), numbers, List.of());
  }

  /** Sends a release without waiting for the robots' answer. For a swarm that is well known. */
  public void release() {
    sender.send(sender.control(sender.numbers(OrderKind.CONTROL).next(watch.state()), false));
  }

  private OrderResult revise(Mission file, MissionChange change) {
    return new RevisionAttempts(sender, file, change).run();
  }
}
