package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.Polling;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.document.Spelling;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Envelope;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** Tells a mistyped site from one that was added after the robot's mission file was written. */
final class StartingSite {
  /** Time enough for a retained revision, or for any site's census. */
  private static final Duration LISTEN = Duration.ofMillis(2500);

  /** Longer than an attempt to connect, which ends by itself. */
  private static final Duration ATTEMPT = Duration.ofMinutes(1);

  private final String site;
  private final TopicNames topics;
  private final Set<BrokerAddress> unreachable = ConcurrentHashMap.newKeySet();
  private volatile boolean known;

  private StartingSite(String site, TopicNames topics) {
    this.site = site;
    this.topics = topics;
  }

  /** A site that only the swarm knows will do: the robot is off the map until it has caught up. */
  static void check(String site, Mission mission, ConnectionSettings connection) {
    List<String> sites = mission.graph().sites();
    if (site.isEmpty()) {
      throw new InputException(
          "no site is given; say where the robot stands, as in --site " + sites.get(0));
    }
    if (!sites.contains(site)) {
      new StartingSite(site, new TopicNames(mission.name()))
          .askSwarm(
              connection.allBrokers(mission),
              connection.access(),
              Spelling.unknown("site", site, sites));
    }
  }

  private void askSwarm(List<BrokerAddress> brokers, Credentials access, String refusal) {
    List<BrokerLink> links = brokers.stream().map(broker -> listen(broker, access)).toList();
    try {
      BooleanSupplier answered = () -> links.stream().anyMatch(BrokerLink::isConnected);
      await(() -> answered.getAsBoolean() || unreachable.containsAll(brokers), ATTEMPT);
      if (!answered.getAsBoolean()) {
        throw new InputException(
            refusal + " (and no broker answered, to tell whether a revision has added it)");
      }
      await(() -> known, LISTEN);
      if (!known) {
        throw new InputException(refusal);
      }
    } finally {
      links.stream().map(BrokerLink::stop).toList().forEach(CompletableFuture::join);
    }
  }

  private BrokerLink listen(BrokerAddress broker, Credentials access) {
    BrokerLink link =
        BrokerLink.to(broker, "watch-" + UUID.randomUUID())
            .access(access)
            .open(
                new BrokerLink.Listener() {
                  @Override
                  public void received(BrokerMessage message) {
                    topics
                        .parse(message.topic())
                        .flatMap(topic -> Wire.decode(topic, message.payload()))
                        .filter(sound -> showsSite(sound, message.retained()))
                        .ifPresent(unused -> known = true);
                  }

                  @Override
                  public void failed(String problem) {
                    unreachable.add(broker);
                  }
                });
    link.subscribe(topics.name(Topic.MISSION), 1);
    link.subscribe(topics.name(Topic.census(site, Topic.ANY)), 0);
    return link;
  }

  private boolean showsSite(Envelope message, boolean retained) {
    if (message.hasCensus()) {
      return !retained;
    }
    try {
      String text = message.getRevision().getText();
      return MissionReader.parse(text, "revision", warning -> {}).graph().indexOf(site) >= 0;
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static void await(BooleanSupplier condition, Duration limit) {
    Polling.until(condition::getAsBoolean, met -> met, limit);
  }
}
