package dev.roost.console.compatibility;

import static org.awaitility.Awaitility.await;

import dev.roost.console.operate.RoostCli;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A swarm with a ledger, which holds still in a state where the keys of floors have values: one
 * robot is in a door, one waits for it, one charges, one is recalled, and one is lost.
 */
final class LiveFloor {
  private static final String DOCK = "A/+#~";
  private static final String FILLED = "B/+#~";
  private static final String SPARE = "C/+#~";

  private final Release release;
  private final Path mission;
  private final String broker;

  private LiveFloor(Release release, Mosquitto broker) {
    this.release = release;
    mission = release.given().resolve("missions/live-floor.yaml");
    this.broker = broker.url();
  }

  static void survey(Release release, Path scratch, Surveyor surveyor) throws Exception {
    try (Mosquitto broker = Mosquitto.start();
        TopicFacts topics = new TopicFacts(broker.url())) {
      new LiveFloor(release, broker)
          .survey(scratch.resolve("floor-orders.jsonl"), topics, surveyor);
    }
  }

  @SuppressWarnings("try") // The robots only have to run.
  private void survey(Path orders, TopicFacts topics, Surveyor surveyor) throws Exception {
    String drive =
        "--drive=process:sh '%s' '%s'".formatted(release.given().resolve("floor-drive"), orders);
    // A swarm in which no robot works waits half a minute before it founds a ledger.
    try (Robot recalled = robot("r 4", FILLED, 0.9);
        Robot lost = robot("r 5", FILLED, 0.9);
        ChildProcess monitor = LiveSwarm.roost("monitor", mission, "--broker", broker, "--port=0");
        ChildProcess inTheDoor =
            LiveSwarm.roost(
                "agent", mission, "--broker", broker, "--id=r 1", "--site", DOCK, drive)) {
      MonitorFacts routes = MonitorFacts.of(monitor);
      await()
          .atMost(ChildProcess.PATIENCE)
          .until(() -> Files.exists(orders) && Files.readString(orders).contains("\"moves\""));
      surveyor.repeatedly("floor-process-drive", facts -> LiveSwarm.addDriveOrders(orders, facts));
      lost.close();
      try (Robot waiting = robot("r 2", DOCK, 0.9);
          Robot charging = robot("r 3", DOCK, 0.05)) {
        surveyor.repeatedly("floor-orders", facts -> addOrders(routes, facts));
        surveyor.repeatedly("floor-monitor", routes::addViews);
        surveyor.repeatedly("floor-removal", facts -> order(facts, "release", "r 5", "--gone"));
        surveyor.repeatedly("floor-status", facts -> Shapes.addJson("status", status(), facts));
        surveyor.repeatedly("floor-topics", topics::addTo);
      }
    }
  }

  /** They leave a closed place, a closed lane and a recall. */
  private void addOrders(MonitorFacts routes, Facts facts) throws Exception {
    routes.post("/api/retarget", "{\"targets\": {\"" + FILLED + "\": 2}}", facts);
    routes.post("/api/close", "{\"from\": \"" + FILLED + "\", \"to\": \"" + SPARE + "\"}", facts);
    routes.post("/api/open", "{\"place\": \"" + SPARE + "\"}", facts);
    routes.post("/api/recall", "{\"robot\": \"r 4\", \"site\": \"" + FILLED + "\"}", facts);
    routes.post("/api/release", "{\"robot\": \"r 4\"}", facts);
    order(facts, "retarget", FILLED + "=1");
    order(facts, "open", SPARE);
    order(facts, "close", SPARE);
    order(facts, "recall", "r 4", "--to", FILLED);
  }

  private void order(Facts facts, String command, String... words) {
    Stream<Object> head = Stream.of(command, mission, "--broker", broker);
    RoostCli.succeed(Stream.concat(head, Stream.of(words)).toArray());
    facts.exists("robots take '" + command + " " + String.join(" ", words) + "'");
  }

  private String status() {
    return RoostCli.succeed("status", mission, "--broker", broker, "--json").out();
  }

  private Robot robot(String id, String site, double charge) {
    return Robot.builder(mission, id)
        .site(site)
        .brokers(broker)
        .drive(new ChargedDrive(charge))
        .start();
  }

  private record ChargedDrive(double level) implements Drive {
    @Override
    public void start(Consumer<DriveEvent> events) {
      events.accept(new DriveEvent.Charge(level, false));
      if (level < 0.1) {
        events.accept(new DriveEvent.Health(DriveEvent.Condition.LOW_BATTERY, "as surveyed"));
      }
    }

    @Override
    public void go(Move move) {}
  }
}
