package dev.roost.console.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.console.brokers.LabBrokers;
import dev.roost.core.Agent;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Census;
import dev.roost.proto.Revision;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Twelve robots on the chain A B | C D | E F, with a Mosquitto for each zone, bridged. */
@Execution(ExecutionMode.CONCURRENT)
class ZonedSwarmTest {
  private static final List<String> SITES = List.of("A", "B", "C", "D", "E", "F");
  private static final Set<String> EAST = Set.of("E", "F");
  private static final int ROBOTS = 12;

  private final Map<String, Mosquitto> brokers = new HashMap<>();
  private final List<Robot> robots = new ArrayList<>();

  /** The last finished census that any robot has published of each site. */
  private final Map<String, Census> counted = new ConcurrentHashMap<>();

  /** Every count of an eastern site that a robot outside the east has stated. */
  private final Set<String> claims = ConcurrentHashMap.newKeySet();

  private final Set<String> disconnected = ConcurrentHashMap.newKeySet();
  private final AtomicInteger rollCallsForEast = new AtomicInteger();

  private final Mission mission =
      MissionReader.parse(
          """
          name: zoned
          zones:
            west: {brokers: ["127.0.0.1:%s"]}
            middle: {brokers: ["127.0.0.1:%s"]}
            east: {brokers: ["127.0.0.1:%s"]}
          sites:
            A: {target: 2, zone: west}
            B: {target: 2, zone: west}
            C: {target: 2, zone: middle}
            D: {target: 2, zone: middle}
            E: {target: 2, zone: east}
            F: {target: 2, zone: east}
          links: [[A, B], [B, C], [C, D], [D, E], [E, F]]
          """
              .formatted(Ports.free(), Ports.free(), Ports.free()),
          "zoned",
          warning -> {});

  @AfterEach
  void stop() {
    robots.forEach(Robot::kill);
    brokers.values().forEach(Mosquitto::close);
  }

  @Test
  void spreadsOverZonesAndOutlivesOneOfTheirBrokers() {
    Map<String, String> configs = LabBrokers.configs(mission);
    for (String zone : List.of("middle", "west", "east")) {
      brokers.put(zone, Mosquitto.start(brokerOf(zone).port(), configs.get(zone)));
    }
    for (int robot = 0; robot < ROBOTS; robot++) {
      robots.add(Robot.builder(mission, "r" + robot).site("A").seed(1).journal(this::note).start());
    }
    awaitSettled(2, 2, 2, 2, 2, 2);
    assertThat(disconnected).as("robots that took a change of zone for an outage").isEmpty();
    // Once each site has a counter of its own, no robot needs a second connection.
    eventually(
        () -> assertThat(brokers.values()).map(ZonedSwarmTest::connectedRobots).containsOnly(4L));

    claims.clear();
    rollCallsForEast.set(0);
    brokers.get("east").kill();
    eventually(() -> assertThat(rollCallsForEast).hasValueGreaterThan(4));
    deploy(1, 4, 0, 3, 1, 2, 2);
    eventually(() -> assertThat(standing()).containsExactly(4, 0, 3, 1, 2, 2));
    assertThat(claims).isEmpty();
    assertThat(counted.get("D").getSwarmSize()).isEqualTo(ROBOTS);
    assertThat(disconnected).hasSize(4);

    deploy(2, 3, 1, 1, 1, 4, 2);
    brokers.get("east").restart();
    awaitSettled(3, 1, 1, 1, 4, 2);
    assertThat(claims).doesNotContain("E=0", "F=0");
  }

  private void note(Agent agent, long nowNanos, Input input, List<Output> outputs) {
    if (input instanceof Input.Disconnected) {
      disconnected.add(agent.setup().id());
    }
    for (Output output : outputs) {
      if (output instanceof Output.Publish publish && publish.message().hasCensus()) {
        note(agent.site(), publish.topic(), publish.message().getCensus());
      }
    }
  }

  private void note(String counterSite, Topic topic, Census census) {
    if (!census.getRollCall()) {
      counted.put(topic.site(), census);
      if (EAST.contains(topic.site()) && !EAST.contains(counterSite)) {
        claims.add(topic.site() + "=" + census.getCount());
      }
    } else if (topic.site().equals("E")) {
      rollCallsForEast.incrementAndGet();
    }
  }

  private void awaitSettled(int... counts) {
    counted.clear();
    eventually(
        () -> {
          assertThat(standing()).containsExactly(counts);
          assertThat(counted.values()).hasSize(6).allMatch(each -> each.getSwarmSize() == ROBOTS);
          assertThat(SITES.stream().mapToInt(site -> counted.get(site).getCount()).toArray())
              .containsExactly(counts);
        });
  }

  private int[] standing() {
    int[] counts = new int[SITES.size()];
    robots.forEach(robot -> counts[SITES.indexOf(robot.site())]++);
    return counts;
  }

  private void deploy(int number, double... target) {
    String text = MissionWriter.write(mission.withTarget(target));
    byte[] payload =
        Wire.wrap(Revision.newBuilder().setNumber(number).setText(text).build()).toByteArray();
    try (BrokerLink link = BrokerLink.to(brokerOf("west"), "operator").open(any -> {})) {
      link.awaitConnected();
      link.deliver(new BrokerMessage("roost/zoned/mission", payload, 1, true));
    }
  }

  private BrokerAddress brokerOf(String zone) {
    return BrokerAddress.parse(mission.zoneBrokers().get(zone).get(0));
  }

  private static long connectedRobots(Mosquitto broker) {
    List<String> log = broker.log().lines().toList();
    return log.stream().filter(line -> line.matches(".* as r\\d+-.*")).count()
        - log.stream()
            .filter(line -> line.matches(".*Client r\\d+-\\S+ (disconnected|closed).*"))
            .count();
  }

  private static void eventually(ThrowingRunnable assertion) {
    await().dontCatchUncaughtExceptions().atMost(ChildProcess.PATIENCE).untilAsserted(assertion);
  }
}
