package dev.roost.benchmarks;

import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.operator.SwarmWatch;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Nine robots at rest on Mosquitto, whose target gives a tenth the empty site C. So a newcomer
 * there stays, and has the heavier part: it is that site's counter.
 */
final class RestingSwarm implements AutoCloseable {
  static final Mission MISSION =
      Mission.builder()
          .sites(List.of(new Site("A", 5, 0), new Site("B", 4, 0), new Site("C", 0.5, 0)))
          .edges(
              Stream.concat(
                      BenchmarkMissions.link(0, 1).stream(), BenchmarkMissions.link(1, 2).stream())
                  .toList())
          .build();

  private final Mosquitto broker = Mosquitto.start();
  private final SwarmWatch watch =
      SwarmWatch.open(
          MISSION.name(), List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS);
  private final List<Robot> robots = new ArrayList<>();

  RestingSwarm() {
    for (int i = 0; i < 9; i++) {
      robots.add(Robot.builder(MISSION, "host" + i).site(i < 5 ? "A" : "B").brokers(url()).start());
    }
    awaitCount("A", 5);
    awaitCount("B", 4);
    awaitCount("C", 0);
  }

  String url() {
    return broker.url();
  }

  void awaitCount(String site, int count) {
    await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(ChildProcess.PATIENCE)
        .until(() -> watch.state().count(site).equals(OptionalInt.of(count)));
  }

  @Override
  public void close() {
    robots.forEach(Robot::close);
    watch.close();
    broker.close();
  }
}
