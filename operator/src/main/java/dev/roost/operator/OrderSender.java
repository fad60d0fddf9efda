package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.mqtt.BrokerAddress;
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
import java.time.Instant;
import java.util.Optional;

/** Numbers, signs, sends and remembers an operator's orders. */
record OrderSender(
    Optional<PrivateKey> key,
    OrderDelivery delivery,
    OrderHistory history,
    Clock clock,
    Instant expiry) {

  SwarmWatch watch() {
    return delivery.watch();
  }

  OrderNumbers numbers(OrderKind kind) {
    return OrderNumbers.at(clock.instant(), kind, history.last(swarm(), kind));
  }

  Optional<Revision> lastRevision() {
    return history.lastRevision(swarm());
  }

  Envelope send(Envelope order) {
    if (clock.instant().isAfter(expiry)) {
      throw new RunException(
          "the order expired before it could be sent; give it again if it is still wanted");
    }
    delivery.send(order);
    history.add(swarm(), order);
    return order;
  }

  Envelope revision(long number, String text) {
    Revision bare = Revision.newBuilder().setNumber(number).setText(text).build();
    return Wire.wrap(key.map(k -> Signatures.sign(swarm(), bare, k)).orElse(bare));
  }

  Envelope control(long epoch, boolean paused) {
    Control bare = Control.newBuilder().setEpoch(epoch).setPaused(paused).build();
    return Wire.wrap(key.map(k -> Signatures.sign(swarm(), bare, k)).orElse(bare));
  }

  /** Whether this operator has a key that did not sign it. Ed25519 signs a text in one way only. */
  boolean isForeign(Revision revision) {
    return key.filter(k -> !Signatures.sign(swarm(), revision, k).equals(revision)).isPresent();
  }

  /**
   * The orders to amend. Those are the newest, unless robots refuse that revision and somebody else
   * gave it. An amendment would lend it this operator's signature.
   */
  Orders followed(SwarmState state, Orders newest) {
    Orders byRobots = state.followedOrders().max(OrderKind.REVISION.rank()).orElse(newest);
    boolean refused =
        OrderPrecedence.compareRevisions(byRobots, newest) < 0
            && state.revision().filter(this::isForeign).isPresent();
    return refused ? byRobots : newest;
  }

  /** The mission as it is sent, after a comment, if robots could follow it. */
  String textOf(String comment, Mission mission) {
    if (!mission.name().equals(swarm())) {
      throw new InputException("a revision must keep the swarm's name, '" + swarm() + "'");
    }
    Laws.requireSuitable(mission);
    BrokerAddress.ofZones(mission);
    String text = comment + MissionWriter.write(mission);
    int bytes = revision(Long.MAX_VALUE, text).getSerializedSize();
    if (bytes > Wire.MAX_MISSION_BYTES) {
      throw new InputException(
          "every order but pause and resume sends the whole mission, which takes %d bytes where a message holds %d; shorten it, or change the file on each robot"
              .formatted(bytes, Wire.MAX_MISSION_BYTES));
    }
    return text;
  }

  /** Robots would ignore the order, and it would displace the signed one on the broker. */
  void requireKeyIfSigned(SwarmState state) {
    boolean signed =
        state.revision().filter(revision -> !revision.getSignature().isEmpty()).isPresent()
            || state.control().filter(control -> !control.getSignature().isEmpty()).isPresent();
    if (signed && key.isEmpty()) {
      throw new InputException(
          "this swarm's orders are signed; give the operator's key with --login or --signing-key");
    }
  }

  private String swarm() {
    return watch().swarm();
  }
}
