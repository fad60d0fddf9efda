package dev.roost.core;

import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.law.Law;
import dev.roost.proto.Alert;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One agent at B of the chain A-B-C-D. The test plays the broker and every counter. */
final class LoneAgent {
  static final String MISSION =
      """
      name: bench
      sites: {A: {target: 1}, B: {target: 1}, C: {target: 1}, D: {target: 1}}
      links: [[A, B], [B, C], [C, D]]
      """;

  /** The counts that counters publish each second, by site. */
  final Map<String, Integer> counts = new LinkedHashMap<>(Map.of("B", 5));

  final List<Output> outputs = new ArrayList<>();
  final Set<Alert> alerts = EnumSet.noneOf(Alert.class);
  final Agent agent;
  boolean echoes = true;
  String countersMission = MISSION;
  Orders countersFollow = Orders.getDefaultInstance();

  private final MissionLoader loader;
  private long version;

  /** A monotonic clock may start anywhere. */
  private long now = -5 * Timing.SECOND;

  LoneAgent(Law law) {
    this(law, new AgentSetup("me", 11, 1, RobotMemory.fresh("B", MISSION, false)));
  }

  LoneAgent(Law law, AgentSetup setup) {
    loader = new MissionLoader(mission -> law);
    agent = new Agent(setup, loader, now);
    give(new Input.Connected(1));
  }

  void give(Input input) {
    List<Output> step = agent.step(now, input);
    outputs.addAll(step);
    for (Output output : step) {
      if (output instanceof Output.Publish sent && sent.message().hasPresence() && echoes) {
        receive(sent.topic(), sent.message());
      } else if (output instanceof Output.Alerted alerted && alerted.raised()) {
        alerts.add(alerted.alert());
      } else if (output instanceof Output.Alerted alerted) {
        alerts.remove(alerted.alert());
      }
    }
  }

  void receive(Topic topic, Envelope message) {
    give(new Input.Received(topic, message));
  }

  void run(int seconds) {
    for (int i = 0; i < seconds; i++) {
      counts.forEach(this::publishCensus);
      long until = now + Timing.SECOND;
      while (agent.deadlineNanos() <= until) {
        now = agent.deadlineNanos();
        give(Input.TICK);
      }
      now = until;
    }
  }

  /** Time passes without a step. */
  void freeze(int seconds) {
    now += seconds * Timing.SECOND;
  }

  <T extends Output> List<T> all(Class<T> type) {
    return outputs.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<Envelope> sent(Topic.Kind kind) {
    return all(Output.Publish.class).stream()
        .filter(publish -> publish.topic().kind() == kind)
        .map(Output.Publish::message)
        .toList();
  }

  private void publishCensus(String site, int count) {
    Census census =
        Census.newBuilder()
            .setBoot(site.hashCode())
            .setVersion(++version)
            .setCount(count)
            .setSwarmSize(20)
            .setFingerprint(loader.load(countersMission).fingerprint())
            .setOrders(countersFollow)
            .build();
    receive(Topic.census(site, "counter of " + site), Wire.wrap(census));
  }
}
