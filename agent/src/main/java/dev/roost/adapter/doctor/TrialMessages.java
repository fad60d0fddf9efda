package dev.roost.adapter.doctor;

import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Messages on the swarm's own topics that no robot acts on. They go to a site that does not exist,
 * and are empty or hold an order with the number 0.
 */
final class TrialMessages {
  private static final byte[] NO_CONTROL = Wire.wrap(Control.getDefaultInstance()).toByteArray();

  private final TopicNames names;
  private final String id;
  private final String site;
  private final byte[] mission;
  private final boolean hasLedger;

  TrialMessages(Mission mission, String id) {
    this.id = id;
    hasLedger = mission.needsLedger();
    names = new TopicNames(mission.name());
    // RabbitMQ turns a dot into a slash, which matters only if the mission has one.
    boolean dotted = mission.graph().sites().stream().anyMatch(name -> name.contains("."));
    site = (dotted ? "doctor." : "doctor-") + UUID.randomUUID();
    this.mission =
        Wire.wrap(Revision.newBuilder().setText(MissionWriter.write(mission)).build())
            .toByteArray();
  }

  TopicNames names() {
    return names;
  }

  /** Filters of each shape that a robot uses. */
  List<String> robotFilters() {
    return withLedger(
            Topic.ANY,
            Topic.MISSION,
            Topic.CONTROL,
            Topic.presence(Topic.ANY, id),
            Topic.census(site, Topic.ANY),
            Topic.relay(site, Topic.ANY),
            Topic.catchUp(site, Topic.ANY),
            Topic.goodbye(Topic.ANY))
        .map(names::name)
        .toList();
  }

  /** One on each topic that a robot writes. */
  List<BrokerMessage> robotMessages() {
    Stream<BrokerMessage> empty =
        withLedger(
                id,
                Topic.presence(site, id),
                Topic.census(site, id),
                Topic.relay(site, id),
                Topic.goodbye(id))
            .map(topic -> message(topic, new byte[0], false));
    return Stream.concat(empty, Stream.of(catchUp())).toList();
  }

  /** An access list of release 0.1 lacks the ledger's topics, which only some missions need. */
  private Stream<Topic> withLedger(String sender, Topic... topics) {
    return Stream.concat(
        Stream.of(topics),
        hasLedger ? Stream.of(Topic.claim(site, sender), Topic.ledger(site, sender)) : Stream.of());
  }

  BrokerMessage catchUp() {
    return message(Topic.catchUp(site, id), NO_CONTROL, false);
  }

  BrokerMessage asLargeAsTheMission() {
    return message(Topic.catchUp(site, id), mission, false);
  }

  BrokerMessage control() {
    return message(Topic.CONTROL, NO_CONTROL, false);
  }

  /** On a topic that none of the filters matches. */
  BrokerMessage retained() {
    return message(Topic.catchUp(site + "-kept", id), NO_CONTROL, true);
  }

  BrokerMessage retainedErased() {
    return new BrokerMessage(retained().topic(), new byte[0], 1, true);
  }

  private BrokerMessage message(Topic topic, byte[] payload, boolean retained) {
    return new BrokerMessage(names.name(topic), payload, retained ? 1 : 0, retained);
  }
}
