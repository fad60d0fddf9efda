package dev.roost.console.compatibility;

import static org.awaitility.Awaitility.await;

import dev.roost.console.operate.RoostCli;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Records the release that is on the class path. {@code scripts/record-release} runs it. */
final class ReleaseRecorder implements Surveyor {
  private static final int LOOKS = 3;
  private static final long MILLIS_BEFORE_A_LOOK = 2000;

  private final Release release;

  private ReleaseRecorder(Release release) {
    this.release = release;
  }

  /** Takes the release's folder, and an empty one to work in. */
  public static void main(String[] folders) throws Exception {
    Release release = new Release(Path.of(folders[0]).toAbsolutePath());
    Path scratch = Path.of(folders[1]);
    ReleaseRecorder recorder = new ReleaseRecorder(release);
    new PublicApi().writeTo(release.apiJar());
    new CommandList(release, scratch).writeInto(release.written());
    recorder.writeRobotState(scratch.resolve("operator.key"));
    if (release.hasFloors()) {
      recorder.writeLedgers();
    }
    for (Survey survey : Survey.values()) {
      if (survey.suits(release)) {
        survey.run(release, scratch, recorder);
      }
    }
  }

  @Override
  public void once(String subject, Look look) throws Exception {
    Facts facts = new Facts();
    look.addTo(facts);
    Files.write(release.facts(subject), facts.lines());
  }

  @Override
  public void repeatedly(String subject, Look look) throws Exception {
    once(
        subject,
        facts -> {
          for (int i = 0; i < LOOKS; i++) {
            // No condition says that a new release has shown all that it can.
            Thread.sleep(MILLIS_BEFORE_A_LOOK);
            look.addTo(facts);
          }
        });
  }

  /** The states of two robots that shared a ledger, after one of them had passed a door. */
  private void writeLedgers() throws IOException {
    Path state = Files.createDirectories(release.written().resolve("ledger"));
    Path mission = release.given().resolve("missions/door.yaml");
    try (Mosquitto broker = Mosquitto.start();
        Robot first =
            Robot.builder(mission, "r1")
                .site("A")
                .brokers(broker.url())
                .stateDirectory(state)
                .start();
        Robot second =
            Robot.builder(mission, "r2")
                .site("A")
                .brokers(broker.url())
                .stateDirectory(state)
                .start()) {
      await().atMost(ChildProcess.PATIENCE).until(() -> !first.site().equals(second.site()));
      await()
          .atMost(ChildProcess.PATIENCE)
          .until(
              () ->
                  RoostCli.succeed("status", mission, "--broker", broker.url(), "--json")
                      .json()
                      .get("settled")
                      .getAsBoolean());
    }
  }

  /** The state of a robot that took a signed revision, moved because of it, and was paused. */
  private void writeRobotState(Path privateKey) throws Exception {
    Path state = Files.createDirectories(release.written().resolve("state"));
    Path publicKey = state.resolve("operator.pub");
    ChildProcess.run("openssl", "genpkey", "-algorithm", "ed25519", "-out", privateKey);
    ChildProcess.run("openssl", "pkey", "-in", privateKey, "-pubout", "-out", publicKey);
    Path revised = release.given().resolve("missions/revised.yaml");
    try (Mosquitto broker = Mosquitto.start();
        Robot robot =
            Robot.builder(release.given().resolve("missions/least.yaml"), "r 1")
                .site("A")
                .brokers(broker.url())
                .operatorKey(publicKey)
                .stateDirectory(state)
                .start()) {
      RoostCli.succeed("deploy", revised, "--broker", broker.url(), "--signing-key", privateKey);
      await().atMost(ChildProcess.PATIENCE).until(() -> !robot.site().equals("A"));
      RoostCli.succeed("pause", revised, "--broker", broker.url(), "--signing-key", privateKey);
    }
  }
}
