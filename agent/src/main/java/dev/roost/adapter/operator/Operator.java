package dev.roost.adapter.operator;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Signatures;
import dev.roost.core.wire.Wire;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.security.PrivateKey;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/**
 * Gives a swarm its orders. Each call blocks until the robots have answered or the wait is over. It
 * throws {@link InputException} if the order is unfit, {@link RunException} if the broker does not
 * take it, and {@link OrderConflictException} if another order wins. Thread-safe.
 */
public final class Operator {
  public static final Duration DEFAULT_WAIT = Duration.ofSeconds(10);

  private final SwarmWatch watch;
  private final Optional<PrivateKey> key;
  private final OrderDelivery delivery;
  private final OrderHistory history;
  private final Clock clock;

  /** An operator who signs with the key, if there is one. */
  public Operator(SwarmWatch watch, Optional<PrivateKey> key) {
    this(key, new OrderDelivery(watch, DEFAULT_WAIT, true), OrderHistory.NONE, Clock.systemUTC());
  }

  private Operator(
      Optional<PrivateKey> key, OrderDelivery delivery, OrderHistory history, Clock clock) {
    watch = delivery.watch();
    this.key = key;
    this.delivery = delivery;
    this.history = history;
    this.clock = clock;
  }

  /** The same operator, giving robots this long to take an order. */
  public Operator waiting(Duration limit) {
    return new Operator(key, new OrderDelivery(watch, limit, delivery.retained()), history, clock);
  }

  /** The same operator, leaving nothing on the broker for a later swarm of this name to find. */
  public Operator withoutRetaining() {
    return new Operator(
        key, new OrderDelivery(watch, delivery.robotsWait(), false), history, clock);
  }

  /** The same operator, keeping its last orders here. */
  public Operator remembering(OrderHistory given) {
    return new Operator(key, delivery, given, clock);
  }

  Operator withClock(Clock other) {
    return new Operator(key, delivery, history, other);
  }

  /** Makes this the swarm's mission, unless it drops a site where robots may be. */
  public OrderResult deploy(Mission mission) {
    return deploy(mission, /* force= */ false);
  }

  /**
   * Makes this the swarm's mission. It gives way to another that arrives while it listens to the
   * swarm, since its author cannot have seen that one.
   *
   * @param force whether to drop sites even if robots may be there
   */
  public OrderResult deploy(Mission mission, boolean force) {
    long startNanos = System.nanoTime();
    OrderNumbers numbers = numbers(OrderKind.REVISION);
    String text = textOf(mission);
    SwarmState state = watch.survey();
    if (watch.wasGivenSince(OrderKind.REVISION, startNanos)
        && !watch.state().revision().orElseThrow().getText().equals(text)) {
      throw OrderDelivery.conflict(OrderKind.REVISION, watch.state().publishedOrders());
    }
    ReadableMissionCheck.requireAllCanRead(mission, state);
    if (!force) {
      OccupiedSiteCheck.requireNoRobotStranded(mission, state);
    }
    return revise(text, state, numbers, BorderCheck.warnings(mission, state, watch.brokers()));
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
    OrderNumbers numbers = numbers(OrderKind.REVISION);
    SwarmState state = watch.survey();
    Orders newest = numbers.newest(state);
    if (seen.orElse(newest.getRevision()) != newest.getRevision()) {
      throw OrderDelivery.conflict(OrderKind.REVISION, newest);
    }
    Optional<Revision> lastGiven =
        history.last(watch.swarm(), OrderKind.REVISION).map(Envelope::getRevision);
    MissionInForce inForce = MissionInForce.find(state, newest, lastGiven, file);
    Mission next = change.apply(inForce.mission());
    String text = textOf(next);
    ReadableMissionCheck.requireAllCanRead(next, state);
    OccupiedSiteCheck.requireNoRobotStranded(next, state);
    // Reading and changing a large mission takes long enough for another revision to arrive.
    Orders latest = watch.state().publishedOrders();
    if (OrderPrecedence.compareRevisions(latest, newest) > 0) {
      throw OrderDelivery.conflict(OrderKind.REVISION, latest);
    }
    return revise(text, state, numbers, inForce.warnings());
  }

  /** Robots start no new move. Those that are travelling go on to their destination. */
  public OrderResult pause() {
    OrderNumbers numbers = numbers(OrderKind.CONTROL);
    // A pause is urgent, so the first robot's word on the epoch must do for a first attempt.
    SwarmState first = watch.firstAnswer();
    requireKeyIfSigned(first);
    long sentNanos = System.nanoTime();
    Envelope pause = send(control(numbers.next(first), true));
    // A slower broker or robot may yet show an earlier release with a higher epoch.
    SwarmState all = watch.survey();
    boolean releasedSince =
        watch.wasGivenSince(OrderKind.CONTROL, sentNanos) && !all.publishedOrders().getPaused();
    if (!numbers.newest(all).getPaused() && !releasedSince) {
      pause = send(control(numbers.next(all), true));
    }
    return delivery.confirm(pause, numbers, List.of());
  }

  /** Releases the swarm. It gives way to a pause that arrives while it listens to the swarm. */
  public OrderResult resume() {
    long startNanos = System.nanoTime();
    OrderNumbers numbers = numbers(OrderKind.CONTROL);
    SwarmState state = watch.survey();
    requireKeyIfSigned(state);
    if (watch.wasGivenSince(OrderKind.CONTROL, startNanos) && state.publishedOrders().getPaused()) {
      throw OrderDelivery.conflict(OrderKind.CONTROL, state.publishedOrders());
    }
    return delivery.confirm(send(control(numbers.next(state), false)), numbers, List.of());
  }

  /** Sends a release without waiting for the robots' answer. For a swarm that is well known. */
  public void release() {
    send(control(numbers(OrderKind.CONTROL).next(watch.state()), false));
  }

  /** Every revision passes here, whether it is a whole mission or an amendment. */
  private OrderResult revise(
      String text, SwarmState state, OrderNumbers numbers, List<String> warnings) {
    requireKeyIfSigned(state);
    return delivery.confirm(send(revision(numbers.next(state), text)), numbers, warnings);
  }

  private OrderNumbers numbers(OrderKind kind) {
    return OrderNumbers.at(clock.instant(), kind, history.last(watch.swarm(), kind));
  }

  private Envelope send(Envelope order) {
    delivery.send(order);
    history.add(watch.swarm(), order);
    return order;
  }

  private Envelope revision(long number, String text) {
    Revision bare = Revision.newBuilder().setNumber(number).setText(text).build();
    return Wire.wrap(key.map(k -> Signatures.sign(watch.swarm(), bare, k)).orElse(bare));
  }

  private Envelope control(long epoch, boolean paused) {
    Control bare = Control.newBuilder().setEpoch(epoch).setPaused(paused).build();
    return Wire.wrap(key.map(k -> Signatures.sign(watch.swarm(), bare, k)).orElse(bare));
  }

  /** The mission as it is sent, if robots could follow it. */
  private String textOf(Mission mission) {
    if (!mission.name().equals(watch.swarm())) {
      throw new InputException("a revision must keep the swarm's name, '" + watch.swarm() + "'");
    }
    Laws.of(mission);
    SwarmWatch.zoneBrokers(mission);
    String text = MissionWriter.write(mission);
    int bytes = revision(Long.MAX_VALUE, text).getSerializedSize();
    if (bytes > Wire.MAX_MISSION_BYTES) {
      throw new InputException(
          "the mission takes %d bytes and a message holds %d; shorten it, or install it as a file on each robot"
              .formatted(bytes, Wire.MAX_MISSION_BYTES));
    }
    return text;
  }

  /** Robots would ignore the order, and it would displace the signed one on the broker. */
  private void requireKeyIfSigned(SwarmState state) {
    boolean signed =
        state.revision().filter(revision -> !revision.getSignature().isEmpty()).isPresent()
            || state.control().filter(control -> !control.getSignature().isEmpty()).isPresent();
    if (signed && key.isEmpty()) {
      throw new InputException(
          "this swarm's orders are signed; give the operator's key with --login or --signing-key");
    }
  }
}
