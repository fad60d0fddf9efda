package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.run.AgeHistogram;
import dev.roost.harness.run.RunResult;
import dev.roost.proto.Envelope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An MQTT broker and the network around it. Messages are immutable, so subscribers share them. */
final class VirtualBroker {
  /** TCP sends again what the radio has lost, and a message of QoS 1 waits for that. */
  private static final double RESEND_SECONDS = 1;

  private final VirtualTime time;
  private final NetworkConditions network;
  private final SplittableRandom random;
  private final SwarmProbe probe;
  private final Map<Topic, List<Subscription>> subscriptions = new HashMap<>();
  private final Map<Topic, Envelope> retained = new HashMap<>();
  private AgeHistogram ages = new AgeHistogram();
  private final UnaryOperator<Input.Received> codec;
  private int outages;

  /** It knows its place in its list, so that leaving a site of 40,000 costs no search. */
  static final class Subscription {
    private final Topic filter;
    private final VirtualRobot robot;
    private final long since;
    private int index;

    private Subscription(Topic filter, VirtualRobot robot, long since, int index) {
      this.filter = filter;
      this.robot = robot;
      this.since = since;
      this.index = index;
    }
  }

  VirtualBroker(
      VirtualTime time,
      NetworkConditions network,
      SplittableRandom random,
      SwarmProbe probe,
      UnaryOperator<Input.Received> codec) {
    this.codec = codec;
    this.time = time;
    this.network = network;
    this.random = random;
    this.probe = probe;
  }

  boolean isUp() {
    return outages == 0;
  }

  void goDown() {
    outages++;
    retained.clear();
  }

  boolean retains(Topic topic, Envelope message) {
    return message.equals(retained.get(topic));
  }

  void comeUp() {
    outages--;
  }

  /** Forgets the traffic so far. */
  void resetTraffic() {
    ages = new AgeHistogram();
  }

  RunResult.Traffic traffic(double robotSeconds) {
    return ages.traffic(ages.total(), robotSeconds);
  }

  Subscription subscribe(Topic filter, VirtualRobot robot) {
    List<Subscription> list = subscriptions.computeIfAbsent(filter, key -> new ArrayList<>(1));
    Subscription subscription = new Subscription(filter, robot, time.now(), list.size());
    list.add(subscription);
    Envelope kept = retained.get(filter);
    if (kept != null) {
      Flight flight = new Flight(null, new Input.Received(filter, kept), time.now());
      time.after(network.noise().delaySeconds(), () -> offer(flight, subscription));
    }
    return subscription;
  }

  void unsubscribe(Subscription subscription) {
    List<Subscription> list = subscriptions.getOrDefault(subscription.filter, List.of());
    Subscription last = list.remove(list.size() - 1);
    if (last != subscription) {
      last.index = subscription.index;
      list.set(last.index, last);
    }
    subscription.index = -1;
  }

  void publish(@Nullable VirtualRobot sender, Topic topic, Envelope message) {
    if (!isUp() || network.isBrokerDown(topic.site())) {
      return;
    }
    if (!topic.kind().hasRobot()) {
      retained.put(topic, message);
    }
    probe.published(time.seconds(), topic, message);
    Flight flight = new Flight(sender, codec.apply(new Input.Received(topic, message)), time.now());
    time.after(network.noise().delaySeconds(), () -> fanOut(flight));
  }

  private record Flight(@Nullable VirtualRobot sender, Input.Received message, long sentAt) {}

  private void fanOut(Flight flight) {
    Topic topic = flight.message.topic();
    fanOut(flight, new Topic(topic.kind(), topic.site(), Topic.ANY));
    if (topic.kind() == Topic.Kind.PRESENCE) {
      fanOut(flight, Topic.presence(Topic.ANY, topic.robot()));
    }
  }

  private void fanOut(Flight flight, Topic filter) {
    // A copy, as subscribers may come and go in answer to the message.
    for (Object subscription : subscriptions.getOrDefault(filter, List.of()).toArray()) {
      offer(flight, (Subscription) subscription);
    }
  }

  private void offer(Flight flight, Subscription subscription) {
    Fault.Noise noise = network.noise();
    if (subscription.since > flight.sentAt) {
      return;
    }
    if (network.separates(flight.sender, subscription.robot)) {
      resendOrder(flight, subscription);
      return;
    }
    boolean mayDouble = flight.sender != null;
    for (int copies = mayDouble && chance(noise.duplicates()) ? 2 : 1; copies > 0; copies--) {
      if (chance(noise.loss())) {
        resendOrder(flight, subscription);
      } else if (noise.jitterSeconds() > 0) {
        time.after(
            random.nextDouble() * noise.jitterSeconds(), () -> deliver(flight, subscription));
      } else {
        deliver(flight, subscription);
      }
    }
  }

  /** It goes on for as long as the connection does. */
  private void resendOrder(Flight flight, Subscription subscription) {
    if (flight.sender == null
        && flight.message.topic().kind().qos() > 0
        && subscription.index >= 0) {
      time.after(RESEND_SECONDS, () -> offer(flight, subscription));
    }
  }

  private boolean chance(double probability) {
    return probability > 0 && random.nextDouble() < probability;
  }

  private void deliver(Flight flight, Subscription subscription) {
    VirtualRobot robot = subscription.robot;
    if (subscription.index >= 0 && robot.radio().canReceive()) {
      ages.add(time.now() - flight.sentAt);
      probe.delivered(time.seconds(), robot.name(), flight.message);
      robot.give(flight.message);
    } else {
      resendOrder(flight, subscription);
    }
  }
}
