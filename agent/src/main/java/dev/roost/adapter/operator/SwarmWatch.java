package dev.roost.adapter.operator;

import dev.roost.RunException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.proto.Envelope;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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

  private static final long POLL_MILLIS = 25;

  private final String swarm;
  private final TopicNames topics;
  private final LatestMessages latest = new LatestMessages();
  private final List<WatchConnection> connections = new ArrayList<>();
  private volatile Consumer<RobotState> robotListener = robot -> {};

  private SwarmWatch(String swarm) {
    this.swarm = swarm;
    topics = new TopicNames(swarm);
  }

  /** Returns at once, and connects to all the brokers, again and again if need be. */
  public static SwarmWatch open(String swarm, List<BrokerAddress> brokers, Credentials access) {
    SwarmWatch watch = new SwarmWatch(swarm);
    for (BrokerAddress broker : brokers) {
      watch.connections.add(
          new WatchConnection(broker, access, watch.topics.everything(), watch::receive));
    }
    return watch;
  }

  /** Every broker that the mission's zones name, each once. */
  public static List<BrokerAddress> zoneBrokers(Mission mission) {
    return mission.zoneBrokers().values().stream()
        .flatMap(List::stream)
        .map(BrokerAddress::parse)
        .distinct()
        .toList();
  }

  public String swarm() {
    return swarm;
  }

  public SwarmState state() {
    List<BrokerState> brokers = connections.stream().map(WatchConnection::state).toList();
    synchronized (latest) {
      return latest.state(brokers, System.nanoTime());
    }
  }

  public boolean isConnected() {
    return connections.stream().anyMatch(connection -> connection.state().connected());
  }

  /** Hands each presence and goodbye that is news to the listener, which must not block. */
  public void onRobot(Consumer<RobotState> listener) {
    robotListener = listener;
  }

  /**
   * Waits until each broker has answered or failed.
   *
   * @throws RunException if none can be reached
   */
  public void awaitConnected() {
    List<RunException> failures = new ArrayList<>();
    for (WatchConnection connection : connections) {
      try {
        connection.awaitConnected();
      } catch (RunException e) {
        failures.add(e);
      }
    }
    if (failures.size() == connections.size()) {
      throw failures.get(0);
    }
  }

  /** The state, once the watch has been connected for long enough to have heard every robot. */
  public SwarmState survey() {
    awaitConnected();
    return await(unused -> hasHeardEveryone(), ROUND);
  }

  /** The first state that meets the condition, or the last one within the limit. */
  public SwarmState await(Predicate<SwarmState> condition, Duration limit) {
    long deadlineNanos = System.nanoTime() + limit.toNanos();
    while (true) {
      SwarmState state = state();
      if (condition.test(state) || System.nanoTime() - deadlineNanos >= 0) {
        return state;
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new RunException("interrupted while listening to the swarm", e);
      }
    }
  }

  @Override
  public void close() {
    connections.forEach(WatchConnection::close);
  }

  /** The state as soon as any robot speaks, without waiting for brokers that do not answer. */
  SwarmState firstAnswer() {
    SwarmState first = await(SwarmState::isAlive, ROUND);
    return first.isAlive() ? first : survey();
  }

  private boolean hasHeardEveryone() {
    return connections.stream().noneMatch(connection -> connection.connectedWithin(ROUND));
  }

  /** Publishes on every broker that is connected, in case the bridges between them are down. */
  void publish(Topic topic, Envelope envelope, boolean retained) {
    BrokerMessage message =
        new BrokerMessage(topics.name(topic), envelope.toByteArray(), topic.kind().qos(), retained);
    RunException failure = new RunException("no broker is connected; try again when one is");
    boolean sent = false;
    for (WatchConnection connection : connections) {
      try {
        sent |= connection.deliver(message);
      } catch (RunException e) {
        failure = e;
      }
    }
    if (!sent) {
      throw failure;
    }
  }

  private void receive(BrokerMessage message) {
    // A robot's word is never retained, so one that is tells nothing about the present.
    Optional<Topic> topic =
        topics.parse(message.topic()).filter(t -> !(message.retained() && t.kind().hasRobot()));
    Optional<Envelope> envelope = topic.flatMap(t -> Wire.decode(t, message.payload()));
    synchronized (latest) {
      if (envelope.isEmpty()) {
        latest.noteDropped();
      } else {
        latest
            .note(topic.orElseThrow(), envelope.get(), System.nanoTime())
            .ifPresent(robotListener);
      }
    }
  }
}
