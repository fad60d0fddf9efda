package dev.roost.core;

import dev.roost.InputException;
import dev.roost.core.census.CensusParticipant;
import dev.roost.core.ledger.LedgerParticipant;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;

/** Hands each message to the parts of the agent that it concerns. */
final class MessageDispatcher {
  /** A guess that errs high: one robot in this many also hears a site's census from next door. */
  private static final int SWARM_PER_LISTENER = 4;

  private final SharedParts context;
  private final CurrentOrders orders;
  private final Motion motion;
  private final Duties duties;
  private final CensusParticipant participant;
  private final LedgerParticipant ledger;
  private final PresencePublisher presences;
  private final DuplicateIdDetector duplicates;
  private final AlertRules alertRules;
  private final OrderForwarder catchUp;
  private long dropped;

  MessageDispatcher(
      SharedParts context,
      Motion motion,
      Duties duties,
      CensusParticipant participant,
      LedgerParticipant ledger,
      PresencePublisher presences,
      DuplicateIdDetector duplicates,
      AlertRules alertRules) {
    this.context = context;
    this.motion = motion;
    this.duties = duties;
    this.participant = participant;
    this.ledger = ledger;
    this.presences = presences;
    this.duplicates = duplicates;
    this.alertRules = alertRules;
    orders = context.currentOrders();
    catchUp = new OrderForwarder(context, orders);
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
      case RELAY -> participant.hear(now, topic, message.getRelay());
      case GOODBYE -> {
        participant.hear(now, topic, message.getGoodbye());
        ledger.hear(now, topic.robot(), message.getGoodbye());
      }
      case CLAIM -> ledger.hear(now, topic.robot(), message.getClaim());
      case LEDGER -> ledger.hear(now, message.getLedger());
      case REVISION, CONTROL -> obey(now, topic, message);
      case BODY_NOT_SET -> dropped++;
    }
  }

  private void hear(long now, Topic topic, Census census) {
    if (!context.link().heard(now) || !participant.hear(now, topic, census)) {
      return;
    }
    if (census.getRollCall() && topic.site().equals(motion.journey().goal())) {
      presences.answerRollCall();
    }
    if (census.getFingerprint() != orders.loaded().fingerprint()) {
      alertRules.heardOtherMission(now);
    } else if (census.getLanesCount() > 0) {
      context.lanes().hear(now, census.getLanesList(), context.loaded().places());
    }
    if (OrderPrecedence.compareRevisions(census.getOrders(), orders.summary()) != 0
        || OrderPrecedence.compareControls(census.getOrders(), orders.summary()) != 0) {
      int crowd =
          participant.isCounter()
              ? 1
              : census.getCount() + census.getSwarmSize() / SWARM_PER_LISTENER;
      catchUp.consider(now, topic.site(), census.getOrders(), crowd);
      if (census.getFingerprint() != orders.loaded().fingerprint()
          && OrderPrecedence.compareRevisions(census.getOrders(), orders.summary()) > 0
          && participant.isCounter()) {
        // Under the newer map, nobody may be listening to this robot's site.
        presences.alsoTell(topic.site());
      }
    } else if (census.getSwarmSize() > 0 && census.getBoot() != context.boot()) {
      context.clock().hear(now, census.getBoot(), census.getMissionTimeMs());
    }
    if (census.getSwarmSize() > 0) {
      context.clock().begin();
    }
  }

  private void hear(long now, Topic topic, Presence presence) {
    if (presence.getBoot() == context.boot()) {
      context
          .link()
          .echoed(now, presence.getUptimeMs() * Timing.MILLISECOND, presence.getSequence());
      presences.echoed(topic.site());
    } else if (topic.robot().equals(context.id())) {
      duplicates.hear(now, presence, context);
    }
    if (participant.hear(now, topic, presence)) {
      catchUp.consider(now, presence.getSite(), presence.getOrders(), 1);
      if (presence.getLanesCount() > 0
          && OrderPrecedence.compareRevisions(presence.getOrders(), orders.summary()) == 0) {
        context.lanes().hear(now, presence.getLanesList(), context.loaded().places());
      }
    }
  }

  private void obey(long now, Topic topic, Envelope order) {
    LoadedMission before = orders.loaded();
    try {
      if (!(order.hasRevision()
          ? orders.offer(order.getRevision())
          : orders.offer(order.getControl()))) {
        return;
      }
    } catch (InputException refusal) {
      dropped++;
      alertRules.refusedOrder(now, String.valueOf(refusal.getMessage()));
      return;
    }
    boolean heardLate = topic.kind() == Topic.Kind.CATCHUP || context.link().isNew(now);
    if (order.hasRevision()) {
      context.clock().restart(heardLate);
      motion.revised(now, before);
      duties.revised();
    } else if (heardLate) {
      context.clock().doubt(now);
    }
    if (orders.loaded().graphFingerprint() != before.graphFingerprint()) {
      participant.forgetAll(now, context.siteIndex(motion.journey().goal()));
    }
    participant.markChanged(now);
    catchUp.ordersChanged(now);
    presences.changed();
    context
        .outbox()
        .add(
            new Output.Remember(
                new RobotMemory(
                    motion.journey().stand(),
                    orders.revision(),
                    orders.control(),
                    ledger.toSave())));
  }

  void sync(SnapshotCodec state) {
    catchUp.sync(state);
    dropped = state.sync(dropped);
  }
}
