package dev.roost.operator;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.Polling;
import dev.roost.core.step.Input;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Listens to one swarm on one broker or several. The swarm cannot tell that it is watched.
 * Thread-safe.
 */
public final class SwarmWatch implements AutoCloseable {
  /** A little over the beat of a presence, so that every robot has spoken. */
  private static final Duration ROUND = Duration.ofMillis(2500);

  private static final int RECENT_REVISIONS = 16;

  /** A revision that was the newest when it arrived. */
  private record Arrival(Revision revision, Orders summary, long atNanos, boolean retained) {}

  private final String swarm;
  private final TopicNames topics;
  private final LatestMessages latest = new LatestMessages();
  private final WatchedBrokers brokers = new WatchedBrokers(this::state);

  /** When the newest order of each kind was given, if the watch was there to hear it. */
  private final Map<OrderKind, Long> givenAtNanos = new EnumMap<>(OrderKind.class);

  private final Deque<Arrival> arrivals = new ArrayDeque<>();

  private volatile Consumer<RobotState> robotListener = robot -> {};

  private SwarmWatch(String swarm) {
    this.swarm = swarm;
    topics = new TopicNames(swarm);
  }

  /** Returns at once, and connects to all the brokers, again and again if need be. */
  public static SwarmWatch open(String swarm, List<BrokerAddress> brokers, Credentials access) {
    SwarmWatch watch = new SwarmWatch(swarm);
    for (BrokerAddress broker : brokers) {
      watch.brokers.add(new WatchConnection(broker, access, watch.topics, watch::receive));
    }
    return watch;
  }

  public String swarm() {
    return swarm;
  }

  public SwarmState state() {
    List<BrokerState> connections = brokers.states();
    boolean attentive = brokers.isConnected() && !brokers.anyConnectedWithin(ROUND);
    synchronized (latest) {
      return latest.state(connections, attentive, System.nanoTime());
    }
  }

  public boolean isConnected() {
    return brokers.isConnected();
  }

  /** Hands each presence and goodbye that is news to the listener, which must not block. */
  public void onRobot(Consumer<RobotState> listener) {
    robotListener = listener;
  }

  /**
   * Waits until a broker has answered, and a little longer for the others.
   *
   * @throws RunException if none can be reached
   */
  public void awaitConnected() {
    brokers.awaitConnected();
  }

  /** The state, once the watch has been connected for long enough to have heard every robot. */
  public SwarmState survey() {
    awaitConnected();
    await(unused -> !brokers.anyConnectedWithin(ROUND), ROUND);
    brokers.requireConnected();
    return state();
  }

  /** The first state that meets the condition, or the last one within the limit. */
  public SwarmState await(Predicate<SwarmState> condition, Duration limit) {
    return Polling.until(this::state, condition, limit);
  }

  @Override
  public void close() {
    brokers.close();
  }

  /** The state as soon as any robot speaks, without waiting for brokers that do not answer. */
  SwarmState firstAnswer() {
    SwarmState first = await(SwarmState::isAlive, ROUND);
    return first.isAlive() ? first : survey();
  }

  WatchedBrokers brokers() {
    return brokers;
  }

  /** Whether the newest order of this kind on the brokers was given after that moment. */
  boolean wasGivenSince(OrderKind kind, long nanos) {
    synchronized (latest) {
      return givenAtNanos.getOrDefault(kind, nanos) - nanos > 0;
    }
  }

  /** The last few revisions that were each the newest when they arrived, the oldest first. */
  List<Revision> recentRevisions() {
    return revisions(any -> true);
  }

  /** Those of them that were given after that moment. */
  List<Revision> revisionsGivenSince(long nanos) {
    return revisions(arrival -> !arrival.retained() && arrival.atNanos() - nanos > 0);
  }

  /** Whether these orders name a revision that is known to build on the earlier one. */
  boolean isBuiltOn(Orders orders, Revision earlier) {
    return revisions(arrival -> OrderPrecedence.compareRevisions(arrival.summary(), orders) == 0)
        .stream()
        .anyMatch(later -> Lineage.holds(later, earlier));
  }

  private List<Revision> revisions(Predicate<Arrival> which) {
    synchronized (latest) {
      return arrivals.stream().filter(which).map(Arrival::revision).toList();
    }
  }

  private Optional<Input.Received> receive(BrokerMessage message) {
    // A robot's word is never retained, so one that is tells nothing about the present.
    Optional<Input.Received> sound =
        topics
            .parse(message.topic())
            .filter(topic -> !(message.retained() && topic.kind().hasRobot()))
            .flatMap(t -> Wire.decode(t, message.payload()).map(e -> new Input.Received(t, e)));
    synchronized (latest) {
      sound.ifPresentOrElse(
          received -> note(received.topic(), received.message(), message.retained()),
          latest::noteDropped);
    }
    return sound;
  }

  private void note(Topic topic, Envelope message, boolean retained) {
    long nowNanos = System.nanoTime();
    if (!topic.kind().hasRobot()) {
      OrderKind kind = OrderKind.of(message);
      if (kind.rank().compare(OrderKind.summarize(message), latest.newest(kind)) > 0) {
        givenAtNanos.compute(kind, (unused, before) -> retained ? null : nowNanos);
        if (message.hasRevision()) {
          arrivals.add(
              new Arrival(message.getRevision(), OrderKind.summarize(message), nowNanos, retained));
        }
        if (arrivals.size() > RECENT_REVISIONS) {
          arrivals.remove();
        }
      }
    }
    latest.note(topic, message, nowNanos).ifPresent(robotListener);
  }
}
