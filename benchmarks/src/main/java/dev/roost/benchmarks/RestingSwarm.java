package dev.roost.benchmarks;

import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.operator.SwarmWatch;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Nine robots at rest on Mosquitto, whose target gives two more the empty sites C and D. So a
 * newcomer there stays, and has the heavier part: it is that site's counter.
 */
final class RestingSwarm implements AutoCloseable {
  static final Mission MISSION =
      Mission.builder()
          .sites(
              List.of(
                  new Site("A", 5, 0),
                  new Site("B", 4, 0),
                  new Site("C", 0.5, 0),
                  new Site("D", 0.5, 0)))
          .edges(
              Stream.of(
                      BenchmarkMissions.link(0, 1),
                      BenchmarkMissions.link(1, 2),
                      BenchmarkMissions.link(0, 3))
                  .flatMap(List::stream)
                  .toList())
          .build();

  private final int tlsPort = Ports.free();
  private final Path certificate;
  private final Mosquitto broker;
  private final SwarmWatch watch;
  private final List<Robot> robots = new ArrayList<>();

  /** Keeps the broker's key and certificate in the directory. */
  RestingSwarm(Path directory) {
    certificate = directory.resolve("broker.pem");
    broker = startBroker(directory.resolve("broker.key"));
    watch =
        SwarmWatch.open(MISSION.name(), List.of(BrokerAddress.parse(url())), Credentials.ANONYMOUS);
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

  /** The flags with which an agent joins over TLS. */
  List<String> tlsFlags() {
    return List.of("--broker=mqtts://127.0.0.1:" + tlsPort, "--ca-file=" + certificate);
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

  private Mosquitto startBroker(Path key) {
    String certify =
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=broker"
            + " -addext subjectAltName=IP:127.0.0.1 -keyout \"$0\" -out \"$1\"";
    ChildProcess.run("sh", "-c", certify, key, certificate);
    int port = Ports.free();
    return Mosquitto.start(
        port,
        """
        allow_anonymous true
        set_tcp_nodelay true
        listener %s 127.0.0.1
        listener %s 127.0.0.1
        keyfile %s
        certfile %s
        """
            .formatted(port, tlsPort, key, certificate));
  }
}
