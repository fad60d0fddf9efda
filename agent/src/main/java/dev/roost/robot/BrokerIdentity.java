package dev.roost.robot;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import java.security.SecureRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Who a robot is to its brokers. Thread-safe.
 *
 * <p>A will voids the presences of its session and all earlier ones, wherever they were sent. So
 * only a connection to the home zone gets a will, each gets a new session, and every presence
 * carries the newest. The will of a connection that was home before can then void nothing current.
 */
final class BrokerIdentity {
  static final SecureRandom RANDOM = new SecureRandom();

  private static final int KEEP_ALIVE_SECONDS = 5;

  private final String id;
  private final long boot;
  private final Credentials access;
  private final TopicNames names;
  private final AtomicInteger session = new AtomicInteger();

  /** Of the links that were opened as home, the number of the one that still is. */
  private int homes;

  BrokerIdentity(String id, long boot, String swarm, Credentials access) {
    this.id = id;
    this.boot = boot;
    this.access = access;
    names = new TopicNames(swarm);
  }

  String id() {
    return id;
  }

  TopicNames names() {
    return names;
  }

  int session() {
    return session.get();
  }

  /** The client id ends in a secret, since a broker evicts a client for another with its id. */
  BrokerLink.Builder asGuest(BrokerAddress broker) {
    String clientId =
        String.join(
            "-",
            TopicNames.escape(id),
            Long.toHexString(boot),
            Long.toHexString(RANDOM.nextLong()));
    return BrokerLink.to(broker, clientId).access(access).keepAliveSeconds(KEEP_ALIVE_SECONDS);
  }

  synchronized Function<BrokerAddress, BrokerLink.Builder> asResident() {
    int home = ++homes;
    return broker -> asGuest(broker).will(() -> nextWill(home));
  }

  private synchronized @Nullable BrokerMessage nextWill(int home) {
    if (home != homes) {
      return null;
    }
    return encode(Topic.goodbye(id), Wire.goodbye(boot, session.incrementAndGet()));
  }

  BrokerMessage goodbye() {
    return encode(Topic.goodbye(id), Wire.stopping(boot, session()));
  }

  /** The agent knows only the session that it last connected with, not those of later zones. */
  BrokerMessage encode(Topic topic, Envelope message) {
    Envelope current = message;
    if (message.hasPresence() && message.getPresence().getSession() != session()) {
      current = Wire.wrap(message.getPresence().toBuilder().setSession(session()).build());
    }
    return new BrokerMessage(names.name(topic), current.toByteArray(), topic.kind().qos(), false);
  }
}
