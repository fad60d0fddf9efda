package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import java.util.LinkedHashMap;
import java.util.Map;

/** One agent's MQTT client: it connects, reconnects, and leaves a last will with the broker. */
final class VirtualClient {
  /** How long a broker bears with a client that says nothing. */
  static final double KEEP_ALIVE_LAPSE_SECONDS = 15;

  private static final double LONGEST_RETRY_SECONDS = 2;

  private final VirtualWorld world;
  private final VirtualRobot robot;
  private final long boot;
  private final Map<Topic, VirtualBroker.Subscription> subscriptions = new LinkedHashMap<>();
  private int session;
  private boolean connected;
  private boolean closed;

  VirtualClient(VirtualWorld world, VirtualRobot robot, long boot) {
    this.world = world;
    this.robot = robot;
    this.boot = boot;
  }

  void connect() {
    if (closed) {
      return;
    }
    if (world.broker().isUp() && robot.radio().canKeepAlive()) {
      connected = true;
      robot.give(new Input.Connected(++session));
    } else {
      retry();
    }
  }

  /** The connection is lost, and the broker sends the will if it is up. */
  void drop() {
    if (connected) {
      sever(0);
      robot.give(new Input.Disconnected());
      retry();
    }
  }

  /** The process is gone, which the broker notices after this long. */
  void close(double noticedAfterSeconds) {
    closed = true;
    if (connected) {
      sever(noticedAfterSeconds);
    }
  }

  private void sever(double willAfterSeconds) {
    connected = false;
    subscriptions.values().forEach(world.broker()::unsubscribe);
    subscriptions.clear();
    Envelope will = Wire.goodbye(boot, session);
    world
        .time()
        .after(
            willAfterSeconds, () -> world.broker().publish(robot, Topic.goodbye(robot.id()), will));
  }

  private void retry() {
    world.time().after(world.random().nextDouble(0.1, LONGEST_RETRY_SECONDS), this::connect);
  }

  void publish(Topic topic, Envelope message) {
    if (connected && robot.radio().canSend()) {
      world.broker().publish(robot, topic, message);
    }
  }

  void subscribe(Topic filter) {
    if (connected) {
      subscriptions.computeIfAbsent(filter, key -> world.broker().subscribe(key, robot));
    }
  }

  void unsubscribe(Topic filter) {
    VirtualBroker.Subscription subscription = subscriptions.remove(filter);
    if (subscription != null) {
      world.broker().unsubscribe(subscription);
    }
  }

  int subscriptions() {
    return subscriptions.size();
  }

  boolean listensAsCounter() {
    return subscriptions.keySet().stream().anyMatch(Topic::isCountersFilter);
  }
}
