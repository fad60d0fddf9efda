package dev.roost.console.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.robot.Robot;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** Has the scripts in {@code src/test/browser} use the page in Chromium. */
class MonitorPageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final Mission MISSION =
      Mission.builder()
          .name(MARKUP)
          .sites(List.of(new Site(MARKUP, 3, 0), new Site("Halle Süd", 1, 0)))
          .edges(List.of(new Edge(0, 1, 3), new Edge(1, 0, 3)))
          .build();

  @Test
  void steersASwarmFromChromium() {
    try (Mosquitto broker = Mosquitto.start();
        RunningMonitor live = RunningMonitor.open(MISSION, broker);
        RunningMonitor silent =
            RunningMonitor.withToken(MISSION.toBuilder().name("silent").build(), broker)) {
      List<Robot> robots =
          List.of(
              robot(MARKUP, "Halle Süd", broker),
              robot("r2", MARKUP, broker),
              robot("r3", MARKUP, broker),
              robot("r4", MARKUP, broker));
      try (ChildProcess browser =
          ChildProcess.start(
              "node",
              Checkout.path("console/src/test/browser/monitor.js"),
              live.monitor().url(),
              silent.monitor().url(),
              RunningMonitor.TOKEN,
              MARKUP)) {
        browser.awaitOutput("waiting for the broker to die");
        assertThat(robots).as("%s", browser).allMatch(robot -> robot.site().equals("Halle Süd"));
        broker.kill();
        browser.awaitOutput("waiting for the monitor to close");
        live.monitor().close();
        assertThat(browser.awaitExit()).as("%s", browser).isZero();
      } finally {
        robots.forEach(Robot::kill);
      }
    }
  }

  @Test
  void showsAFloorInTroubleInChromium() {
    try (Mosquitto broker = Mosquitto.start();
        RunningMonitor running = RunningMonitor.open(StagedFloor.MISSION, broker);
        BrokerLink link =
            BrokerLink.to(BrokerAddress.parse(broker.url()), "stage").open(message -> {});
        ChildProcess browser =
            ChildProcess.start(
                "node",
                Checkout.path("console/src/test/browser/floor.js"),
                running.monitor().url())) {
      link.awaitConnected();
      AtomicLong rounds = new AtomicLong();
      await()
          .atMost(ChildProcess.PATIENCE)
          .pollInterval(Duration.ofMillis(500))
          .until(
              () -> {
                StagedFloor.publish(link, rounds.incrementAndGet());
                return !browser.isAlive();
              });
      assertThat(browser.awaitExit()).as("%s", browser).isZero();
    }
  }

  private static Robot robot(String id, String site, Mosquitto broker) {
    return Robot.builder(MISSION, id).site(site).brokers(broker.url()).seed(id.hashCode()).start();
  }
}
