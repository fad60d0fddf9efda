package dev.roost.core;

import dev.roost.InputException;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.intent.Goal;
import dev.roost.core.link.LinkState;
import dev.roost.core.orders.CurrentOrders;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.orders.MismatchAlert;
import dev.roost.core.orders.OrderForwarder;
import dev.roost.core.sensing.census.CensusParticipant;
import dev.roost.core.sensing.presence.PresencePublisher;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.LinkedHashSet;
import java.util.Set;

/** Hands each message to the parts of the agent that it concerns. */
final class MessageDispatcher {
  /** A guess that errs high: one robot in this many also hears a site's census from next door. */
  private static final int SWARM_PER_LISTENER = 4;

  private final SharedParts context;
  private final CurrentOrders orders;
  private final LinkState connection;
  private final MismatchAlert mismatch;
  private final CensusParticipant participant;
  private final PresencePublisher presences;
  private final LedgerParticipant ledger;
  private final Goal goal;
  private final Trips trips;
  private final MemoryWriter memory;
  private final OrderForwarder catchUp;

  MessageDispatcher(
      SharedParts context,
      LinkState connection,
      MismatchAlert mismatch,
      CensusParticipant participant,
      PresencePublisher presences,
      LedgerParticipant ledger,
      Goal goal,
      Trips trips,
      MemoryWriter memory) {
    this.context = context;
    this.connection = connection;
    this.mismatch = mismatch;
    this.participant = participant;
    this.presences = presences;
    this.ledger = ledger;
    this.goal = goal;
    this.trips = trips;
    this.memory = memory;
    orders = context.currentOrders();
    catchUp = new OrderForwarder(context, orders);
  }

  /** Subscribes to what the parts want to hear, if that has changed. */
  void subscribe() {
    if (participant.filtersChanged() || ledger.filtersChanged()) {
      Set<Topic> filters = new LinkedHashSet<>();
      filters.add(Topic.MISSION);
      filters.add(Topic.CONTROL);
      filters.add(Topic.presence(Topic.ANY, context.id()));
      filters.add(Topic.catchUp(goal.site(), Topic.ANY));
      participant.addFilters(filters);
      ledger.addFilters(filters);
      context.outbox().subscribeTo(filters);
    }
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
      case BODY_NOT_SET -> connection.drop(1);
    }
  }

  private void hear(long now, Topic topic, Census census) {
    if (!context.link().heard(now) || !participant.hear(now, topic, census)) {
      return;
    }
    if (census.getRollCall() && topic.site().equals(goal.site())) {
      presences.answerRollCall();
    }
    if (census.getFingerprint() != orders.loaded().fingerprint()) {
      mismatch.heardOtherMission(now);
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
      connection.hearNamesake(now, presence);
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
      connection.drop(1);
      mismatch.refusedOrder(now, String.valueOf(refusal.getMessage()));
      return;
    }
    boolean heardLate = topic.kind() == Topic.Kind.CATCHUP || context.link().isNew(now);
    if (order.hasRevision()) {
      context.clock().restart(heardLate);
      trips.revised(now, before);
    } else if (heardLate) {
      context.clock().doubt(now);
    }
    if (orders.loaded().graphFingerprint() != before.graphFingerprint()) {
      participant.forgetAll(now, context.loaded().sites().indexOf(goal.site()));
    }
    participant.markChanged(now);
    catchUp.ordersChanged(now);
    presences.changed();
    memory.save(now);
  }

  void sync(SnapshotCodec state) {
    catchUp.sync(state);
  }
}
