package dev.roost.adapter.operator;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Signatures;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.security.PrivateKey;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Gives a swarm its orders. Each call blocks until the robots have answered or the wait is over,
 * and throws {@link InputException} if the order is unfit and {@link RunException} if the broker
 * does not take it. Thread-safe.
 */
public final class Operator {
  public static final Duration DEFAULT_WAIT = Duration.ofSeconds(10);

  private static final Duration ECHO_WAIT = Duration.ofSeconds(5);

  /** No honest robot is further ahead of its broker. A liar must not use up all the numbers. */
  private static final long MAX_LEAD = 1L << 32;

  private final SwarmWatch watch;
  private final Optional<PrivateKey> key;
  private final Duration wait;
  private final boolean retained;

  /** An operator who signs with the key, if there is one. */
  public Operator(SwarmWatch watch, Optional<PrivateKey> key) {
    this(watch, key, DEFAULT_WAIT, true);
  }

  private Operator(SwarmWatch watch, Optional<PrivateKey> key, Duration wait, boolean retained) {
    this.watch = watch;
    this.key = key;
    this.wait = wait;
    this.retained = retained;
  }

  /** The same operator, giving robots this long to take an order. */
  public Operator waiting(Duration limit) {
    return new Operator(watch, key, limit, retained);
  }

  /** The same operator, leaving nothing on the broker for a later swarm of this name to find. */
  public Operator withoutRetaining() {
    return new Operator(watch, key, wait, false);
  }

  /** Makes this the swarm's mission, under a number above any that a broker or a robot holds. */
  public OrderResult deploy(Mission mission) {
    if (!mission.name().equals(watch.swarm())) {
      throw new InputException("a revision must keep the swarm's name, '" + watch.swarm() + "'");
    }
    Laws.of(mission);
    Revision.Builder draft = Revision.newBuilder().setText(MissionWriter.write(mission));
    requireFit(signed(draft.setNumber(Long.MAX_VALUE).build()));

    SwarmState state = watch.survey();
    requireKeyIfSigned(state);
    OccupiedSiteCheck.requireNoRobotStranded(mission, state);
    Revision revision = signed(draft.setNumber(next(state, Orders::getRevision)).build());
    issue(Topic.MISSION, Wire.wrap(revision), s -> s.revision().equals(Optional.of(revision)));
    Orders issued = OrderPrecedence.summarize(revision, Control.getDefaultInstance());
    return result(
        revision.getNumber(), orders -> OrderPrecedence.compareRevisions(orders, issued) == 0);
  }

  /** Robots start no new move. Those that are travelling go on to their destination. */
  public OrderResult pause() {
    return control(true);
  }

  public OrderResult resume() {
    return control(false);
  }

  private OrderResult control(boolean paused) {
    // A pause is urgent, so the first robot's word on the epoch must do for a first attempt.
    SwarmState first = watch.firstAnswer();
    requireKeyIfSigned(first);
    long epoch = next(first, Orders::getEpoch);
    issueControl(epoch, paused);
    // By now, a slower broker may have connected, or a robot may have shown a higher epoch.
    SwarmState all = watch.survey();
    long standing = all.paused() == paused ? epoch : next(all, Orders::getEpoch);
    issueControl(standing, paused);
    return result(
        standing, orders -> orders.getEpoch() >= standing && orders.getPaused() == paused);
  }

  /** Sends a release without waiting for the robots' answer. For a swarm that is well known. */
  public void release() {
    issueControl(next(watch.state(), Orders::getEpoch), false);
  }

  private void issueControl(long epoch, boolean paused) {
    Control bare = Control.newBuilder().setEpoch(epoch).setPaused(paused).build();
    Control control = key.map(k -> Signatures.sign(watch.swarm(), bare, k)).orElse(bare);
    issue(Topic.CONTROL, Wire.wrap(control), s -> s.publishedOrders().getEpoch() >= epoch);
  }

  /** MQTT 3.1.1 acknowledges a publish that it denies, so only the echo shows that it passed. */
  private void issue(Topic topic, Envelope order, Predicate<SwarmState> echoed) {
    watch.publish(topic, order, retained);
    if (!echoed.test(watch.await(echoed, ECHO_WAIT))) {
      throw new RunException(
          "the broker acknowledged the order but did not pass it on, as it does when its access"
              + " list denies it; connect with the operator's login");
    }
  }

  private OrderResult result(long number, Predicate<Orders> follows) {
    SwarmState state = watch.await(s -> s.followedOrders().allMatch(follows), wait);
    List<RobotState> present = state.present();
    List<String> behind =
        present.stream()
            .filter(robot -> !follows.test(robot.presence().getOrders()))
            .map(RobotState::id)
            .toList();
    return new OrderResult(number, present.size() - behind.size(), behind);
  }

  private Revision signed(Revision revision) {
    return key.map(k -> Signatures.sign(watch.swarm(), revision, k)).orElse(revision);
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

  private static void requireFit(Revision revision) {
    int bytes = Wire.wrap(revision).getSerializedSize();
    if (bytes > Wire.MAX_MISSION_BYTES) {
      throw new InputException(
          "the mission takes %d bytes and a message holds %d; shorten it, or install it as a file on each robot"
              .formatted(bytes, Wire.MAX_MISSION_BYTES));
    }
  }

  private static long next(SwarmState state, ToLongFunction<Orders> number) {
    long published = number.applyAsLong(state.publishedOrders());
    return 1
        + state
            .followedOrders()
            .mapToLong(number)
            .filter(claimed -> claimed - published < MAX_LEAD)
            .reduce(published, Math::max);
  }
}
