package dev.roost.core;

import dev.roost.InputException;
import dev.roost.census.CensusBoard;
import dev.roost.census.Timing;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import dev.roost.state.State;
import dev.roost.wire.Precedence;
import dev.roost.wire.Topic;

/** Hands each message to the parts of the agent that it concerns. */
final class Reception {
  private final Context self;
  private final StandingOrders orders;
  private final Journey journey;
  private final CensusBoard board;
  private final Announcer announcer;
  private final TwinWatch twins;
  private final Diagnosis diagnosis;
  private final CatchUp catchUp;
  private long dropped;

  Reception(
      Context self,
      Journey journey,
      CensusBoard board,
      Announcer announcer,
      TwinWatch twins,
      Diagnosis diagnosis) {
    this.self = self;
    this.journey = journey;
    this.board = board;
    this.announcer = announcer;
    this.twins = twins;
    this.diagnosis = diagnosis;
    orders = self.standing();
    catchUp = new CatchUp(self, orders);
  }

  long dropped() {
    return dropped;
  }

  void drop(int messages) {
    dropped += messages;
  }

  void receive(long now, Topic topic, Envelope message) {
    switch (message.getBodyCase()) {
      case CENSUS -> hear(now, topic, message.getCensus());
      case PRESENCE -> hear(now, topic, message.getPresence());
      case RELAY -> board.hear(now, message.getRelay());
      case GOODBYE -> board.hear(now, topic, message.getGoodbye());
      case REVISION, CONTROL -> obey(now, topic, message);
      case BODY_NOT_SET -> dropped++;
    }
  }

  private void hear(long now, Topic topic, Census census) {
    if (!self.link().heard(now) || !board.hear(now, topic, census)) {
      return;
    }
    if (census.getRollCall() && topic.site().equals(journey.site())) {
      announcer.answerRollCall();
    }
    if (census.getFingerprint() != orders.terms().fingerprint()) {
      diagnosis.heardOtherMission(now);
    }
    if (Precedence.compareRevisions(census.getOrders(), orders.summary()) != 0
        || Precedence.compareControls(census.getOrders(), orders.summary()) != 0) {
      int crowd = board.isCounter() ? 1 : census.getCount() + census.getSwarmSize() / 4;
      catchUp.consider(now, topic.site(), census.getOrders(), crowd);
    } else if (census.getSwarmSize() > 0 && census.getBoot() != self.boot()) {
      self.clock().hear(now, census.getMissionTimeMs());
    }
    if (census.getSwarmSize() > 0) {
      self.clock().begin();
    }
  }

  private void hear(long now, Topic topic, Presence presence) {
    if (presence.getBoot() == self.boot()) {
      self.link().echoed(now, presence.getUptimeMs() * Timing.MILLISECOND, presence.getSequence());
    } else if (topic.robot().equals(self.id())) {
      twins.hear(now, presence, self);
    }
    if (board.hear(now, topic, presence)) {
      catchUp.consider(now, topic.site(), presence.getOrders(), 1);
    }
  }

  private void obey(long now, Topic topic, Envelope order) {
    int graphBefore = orders.terms().graphFingerprint();
    try {
      if (!(order.hasRevision()
          ? orders.offer(order.getRevision())
          : orders.offer(order.getControl()))) {
        return;
      }
    } catch (InputException refusal) {
      dropped++;
      diagnosis.refusedOrder(now, String.valueOf(refusal.getMessage()));
      return;
    }
    if (order.hasRevision()) {
      self.clock().restart();
    } else if (topic.kind() == Topic.Kind.CATCHUP || self.link().isNew(now)) {
      self.clock().doubt(now);
    }
    if (orders.terms().graphFingerprint() != graphBefore) {
      board.reset(now, self.siteIndex(journey.site()));
    }
    board.stir();
    catchUp.ordersChanged(now);
    announcer.changed();
    self.outbox().add(new Output.Remember(orders.memory(journey.stand())));
  }

  void sync(State state) {
    catchUp.sync(state);
    dropped = state.sync(dropped);
  }
}
