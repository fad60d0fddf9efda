package dev.roost.console.compatibility;

import static org.awaitility.Awaitility.await;

import dev.roost.console.Main;
import dev.roost.console.operate.RoostCli;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A swarm that holds still in a state where every key has a value: one robot stands, one never
 * arrives, and one has an alert.
 */
final class LiveSwarm {
  private static final String EMPTIED = "A/+#~";
  private static final String FILLED = "B/+#~";

  private final Path mission;
  private final String broker;

  private LiveSwarm(Release release, Mosquitto broker) {
    mission = release.given().resolve("missions/live.yaml");
    this.broker = broker.url();
  }

  static void survey(Release release, Path scratch, Surveyor surveyor) throws Exception {
    try (Mosquitto broker = Mosquitto.start();
        TopicFacts topics = new TopicFacts(broker.url())) {
      new LiveSwarm(release, broker)
          .survey(release, scratch.resolve("orders.jsonl"), topics, surveyor);
    }
  }

  @SuppressWarnings("try") // The robots only have to run.
  private void survey(Release release, Path orders, TopicFacts topics, Surveyor surveyor)
      throws Exception {
    String drive = "process:sh '%s' '%s'".formatted(release.given().resolve("drive"), orders);
    try (ChildProcess monitor = roost("monitor", mission, "--broker", broker, "--port=0");
        ChildProcess traveller =
            roost(
                "agent",
                mission,
                "--broker",
                broker,
                "--id=r 1",
                "--site",
                EMPTIED,
                "--drive",
                drive);
        Robot standing = robot("r 2", DriveEvent.Condition.READY);
        Robot alerting = robot("r 3", DriveEvent.Condition.LOW_BATTERY)) {
      MonitorFacts routes = MonitorFacts.of(monitor);
      await()
          .atMost(ChildProcess.PATIENCE)
          .until(() -> Files.exists(orders) && Files.readString(orders).contains("\"move\""));
      surveyor.repeatedly("status", this::addStatus);
      surveyor.repeatedly("monitor", routes::addViews);
      surveyor.repeatedly("monitor-orders", routes::addOrders);

      traveller.terminate();
      surveyor.repeatedly("process-drive", facts -> addDriveOrders(orders, facts));
      surveyTopics(topics, surveyor);
    }
  }

  @SuppressWarnings("try")
  private void surveyTopics(TopicFacts topics, Surveyor surveyor) throws Exception {
    topics.subscribe();
    await().atMost(ChildProcess.PATIENCE).until(topics::hasHeardRetainedOrders);
    topics.clearRetained();
    try (Robot behind = robot("r 4", DriveEvent.Condition.READY)) {
      surveyor.repeatedly("topics", topics::addTo);
    }
  }

  private void addStatus(Facts facts) {
    Shapes.addJson(
        "status", RoostCli.succeed("status", mission, "--broker", broker, "--json").out(), facts);
  }

  static void addDriveOrders(Path orders, Facts facts) throws IOException {
    for (String order : Files.readAllLines(orders)) {
      Shapes.addJson(
          "order " + order.replaceFirst(".*\"type\": *\"(\\w+)\".*", "$1"), order, facts);
    }
  }

  static ChildProcess roost(Object... words) {
    return ChildProcess.start(ChildProcess.java(Main.class.getName(), words));
  }

  private Robot robot(String id, DriveEvent.Condition condition) {
    return Robot.builder(mission, id)
        .site(FILLED)
        .brokers(broker)
        .drive(new StillDrive(condition))
        .start();
  }

  private record StillDrive(DriveEvent.Condition condition) implements Drive {
    @Override
    public void start(Consumer<DriveEvent> events) {
      events.accept(new DriveEvent.Health(condition, "as surveyed"));
    }

    @Override
    public void go(Move move) {}

    @Override
    public void cancel(Move move) {}

    @Override
    public void close() {}
  }
}
