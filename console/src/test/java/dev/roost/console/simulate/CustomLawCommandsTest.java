package dev.roost.console.simulate;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import dev.roost.InputException;
import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.law.Laws;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The law 'overflow' is installed, and the law 'absent' is not. */
class CustomLawCommandsTest {
  private static final String NOT_INSTALLED =
      "the law 'absent' is not installed here (there is only overflow)";

  @TempDir private Path folder;

  @Test
  void theMeanFieldFollowsTheParameter() {
    JsonObject json =
        RoostCli.succeed(
                "simulate",
                mission("overflow", "gain: 0.5"),
                "--model=mean-field",
                "--at=2",
                "--json")
            .json();

    JsonObject sample = json.getAsJsonArray("samples").get(0).getAsJsonObject();
    // The excess at A starts at a half, and decays at the gain.
    assertThat(sample.getAsJsonArray("mean").get(0).getAsDouble())
        .isCloseTo(0.5 + 0.5 * Math.exp(-0.5 * 2), within(1e-5));
    assertThat(json.get("law").getAsString()).isEqualTo("overflow");
  }

  @Test
  void agentsRunItAndTheirLogsReplay() {
    Path out = folder.resolve("run");
    RoostCli.succeed("simulate", mission("overflow", ""), "--duration=30", "--out", out);

    assertThat(RoostCli.succeed("log", "replay", out).out())
        .containsPattern("Replayed 4 robots: .* and [1-9]\\d* decisions, all as logged");
  }

  @Test
  void compareSetsItBesideTheOthers() {
    assertThat(
            RoostCli.succeed(
                    "compare", mission("absent", ""), "--laws=overflow,quadratic", "--runs=3")
                .out())
        .containsPattern("overflow +3/3 .* 2 ")
        .containsPattern("quadratic +3/3");
  }

  @Test
  void checkEndsThoughTheLawChangesForEver() {
    JsonObject json = RoostCli.succeed("check", mission("overflow", "tick: 1e10"), "--json").json();

    assertThat(json.get("law").getAsString()).isEqualTo("overflow");
    assertThat(json.get("peak_rate").getAsDouble()).isEqualTo(0.5);
  }

  @Test
  void whatRunsTheLawSaysThatItIsMissing() {
    Path mission = mission("absent", "");
    for (String command : new String[] {"simulate", "emulate", "compare", "check"}) {
      assertThat(RoostCli.refuse(command, mission)).contains(NOT_INSTALLED, "ROOST_CLASSPATH");
    }
    assertThatThrownBy(() -> Robot.builder(mission, "r1").site("A").start())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(NOT_INSTALLED);
  }

  @Test
  void aRobotThatLacksTheLawRefusesTheRevisionAndReplayTellsItFromOneThatHadIt() {
    Path first = TwoSiteMission.mission(folder, 2, 0);
    Path logs = folder.resolve("logs");
    try (Mosquitto broker = Mosquitto.start();
        Robot lacking =
            Robot.builder(first, "lacking")
                .site("A")
                .brokers(broker.url())
                .logDirectory(logs, 10_000_000)
                .start();
        Robot having =
            Robot.builder(first, "having")
                .site("A")
                .brokers(broker.url())
                .law(next -> Laws.isMissing(next.law()) ? (edge, view) -> 0 : Laws.of(next))
                .logDirectory(logs, 10_000_000)
                .start()) {
      String url = "--broker=" + broker.url();
      Path revision = mission("absent", "gain: 2");
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(RoostCli.fail("deploy", revision, url, "--wait=0.5"))
                      .contains(
                          "only the robots can check", "lacks the law 'absent'", "still behind"));
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () -> {
                RoostCli status = RoostCli.succeed("status", first, url);
                assertThat(status.out())
                    .containsPattern("alert mission_mismatch.*lacking")
                    .contains("behind on orders: lacking");
                assertThat(status.err()).contains("lacks the law 'absent'");
              });
      assertThat(lacking.site()).isEqualTo(having.site());
    }

    assertThat(RoostCli.succeed("log", "export", logs, "--table=events").out())
        .contains("refused an order", "is not installed here");
    RoostCli replay = RoostCli.run("log", "replay", logs);
    assertThat(replay.status()).as("%s", replay).isEqualTo(2);
    assertThat(replay.out())
        .contains("Not replayed: 1 log under the absent law", NOT_INSTALLED, "Replayed 1 robot");
  }

  private Path mission(String law, String parameters) {
    return TwoSiteMission.write(
        folder,
        """
        name: pair
        robots: 4
        sites: {A: {target: 1, start: 1}, B: {target: 1}}
        links: [[A, B]]
        law: {type: custom, name: %s, parameters: {%s}}
        """
            .formatted(law, parameters));
  }
}
