package dev.roost.console.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  private static final Path PAPER = Checkout.path("examples/paper.yaml");
  private static final Path QUICKSTART = Checkout.path("examples/quickstart.yaml");

  @TempDir Path folder;

  private static Object[] simulate(Path mission, String options, Object... more) {
    return Stream.of(Stream.of("simulate", mission), Stream.of(options.split(" ")), Stream.of(more))
        .flatMap(words -> words)
        .toArray();
  }

  private static JsonObject json(Path mission, String options, Object... more) {
    return RoostCli.succeed(simulate(mission, "--json " + options, more)).json();
  }

  private static JsonObject item(JsonObject result, String list, int index) {
    return result.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ".yaml"), text);
  }

  @Test
  void agentsGiveTheJsonThatScriptsRelyOn() {
    JsonObject result = json(QUICKSTART, "--runs 2 --at 30,0");

    assertThat(result.get("sites").toString()).isEqualTo("[\"A\",\"B\",\"C\",\"D\",\"E\"]");
    assertThat(result.get("robots").getAsInt()).isEqualTo(100);
    assertThat(result.get("target").toString()).isEqualTo("[10,20,25,40,5]");
    assertThat(result.get("min_moves").getAsInt()).isEqualTo(55);
    assertThat(result.getAsJsonArray("runs")).hasSize(2);
    JsonObject run = item(result, "runs", 1);
    assertThat(run.get("final")).isEqualTo(result.get("target"));
    assertThat(run.get("moves").getAsInt()).isGreaterThanOrEqualTo(55);
    assertThat(run.get("settled_at").getAsDouble()).isStrictlyBetween(0.0, 30.0);
    assertThat(run.get("deliveries_per_robot_second").getAsDouble()).isPositive();
    assertThat(result.get("samples"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"t": 0, "mean": [0.4, 0.1, 0.05, 0.35, 0.1], "std": [0, 0, 0, 0, 0]},
                 {"t": 30, "mean": [0.1, 0.2, 0.25, 0.4, 0.05], "std": [0, 0, 0, 0, 0]}]
                """));
  }

  @Test
  void meanFieldHasSamplesAndNoRuns() {
    JsonObject result = json(PAPER, "--model mean-field --at 1000");

    assertThat(result.has("runs")).isFalse();
    assertThat(item(result, "samples", 0).getAsJsonArray("mean").get(0).getAsDouble())
        .isCloseTo(0.102513397, within(1e-6));
  }

  @Test
  void runThatReachesItsDurationIsDoneAndSaysSo() {
    String options = "--model markov --duration 0.5";

    JsonObject run = item(json(PAPER, options), "runs", 0);

    assertThat(run.get("settled_at").isJsonNull()).isTrue();
    assertThat(run.has("deliveries_per_robot_second")).isFalse();
    assertThat(RoostCli.succeed(simulate(PAPER, options)).out()).contains("Not settled", "0.5 s");
  }

  @Test
  void summaryTellsOfTimeMovesAndMessages() {
    assertThat(RoostCli.succeed(simulate(QUICKSTART, "--delay 0.05")).out())
        .containsPattern("\nD +35 +40 +40\n")
        .contains("Settled after", "fewest possible (55)", "per robot per second", "median 50 ms");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--model markov --runs 40", "--runs 3 --loss 0.1 --robots 20"})
  void seedAloneFixesTheOutput(String batch) {
    String options = batch + " --json --duration 5 --at 1 --seed";

    String out = RoostCli.succeed(simulate(PAPER, options, 5, "--threads=1")).out();

    assertThat(RoostCli.succeed(simulate(PAPER, options, 5, "--threads=4", "--out", folder)).out())
        .isEqualTo(out);
    assertThat(RoostCli.succeed(simulate(PAPER, options, 6)).out()).isNotEqualTo(out);
  }

  @Test
  void anyRunCanBeRepeatedAloneByItsSeed() {
    JsonObject third = item(json(PAPER, "--model markov --runs 3"), "runs", 2);

    assertThat(item(json(PAPER, "--model markov --seed", third.get("seed")), "runs", 0))
        .isEqualTo(third);
  }

  @ParameterizedTest
  @ValueSource(strings = {"settle", "quadratic", "polynomial", "linear", "constant", "schedule"})
  void everyLawLeadsBothExactModelsToTheTarget(String law) {
    for (String model : List.of("mean-field", "markov")) {
      JsonObject result = json(PAPER, "--robots 4000 --at 100 --model " + model, "--law", law);

      JsonArray shares = item(result, "samples", 0).getAsJsonArray("mean");
      assertThat(result.get("law").getAsString()).isEqualTo(law);
      assertThat(shares.asList().stream().mapToDouble(JsonElement::getAsDouble).toArray())
          .containsExactly(new double[] {0.1, 0.2, 0.25, 0.4, 0.05}, within(0.035));
    }
  }

  @Test
  void faultsChangeTheTargetOfTheRobotsThatAreLeft() throws IOException {
    Path faults = file("faults: [{at: 1, type: crash, robots: 20}]");

    JsonObject run = item(json(QUICKSTART, "--faults", faults), "runs", 0);

    assertThat(run.get("final").toString()).isEqualTo("[8,16,20,32,4]");
    assertThat(run.get("final_target")).isEqualTo(run.get("final"));
  }

  @ParameterizedTest
  @CsvSource({"agents, true", "markov, false", "mean-field, false"})
  void outHoldsTheReportAndOnlyAgentsKeepLogs(String model, boolean logs) {
    Path out = folder.resolve("new/run");

    RoostCli cli =
        RoostCli.succeed(
            simulate(QUICKSTART, "--robots 10 --runs 2 --model " + model, "--out", out));

    assertThat(out.resolve("report.html")).content().contains(model + " model");
    assertThat(out.resolve("counts.csv")).isNotEmptyFile();
    assertThat(Files.exists(out.resolve("logs/r10.000001.mcap"))).isEqualTo(logs);
    assertThat(cli.err()).contains(model.equals("mean-field") ? "solved once" : "run 1 of 2");
  }

  @Test
  void warningsGoToStandardErrorAlone() {
    RoostCli cli = RoostCli.succeed(simulate(PAPER, "--model markov --robots 33 --json"));

    assertThat(cli.err()).contains("roost: warning:", "never stop");
    assertThat(cli.json().get("robots").getAsInt()).isEqualTo(33);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--robots 0 | --robots must be from 1",
        "--robots 100000000 | use --model markov",
        "--runs 0 | --runs must be from 1",
        "--threads 0 | --threads must be from 1",
        "--duration NaN | --duration must be more than 0",
        "--duration 0 | --duration must be more than 0",
        "--at 1,-2 | --at takes times from 0",
        "--at Infinity | --at takes times from 0",
        "--loss 20 | 0.2 for 20%",
        "--delay -1 | --delay must be from 0",
        "--model ode | use agents, markov or mean-field",
        "--law fast | use one of settle",
        "--model markov --loss 0.1 | --loss needs --model agents",
        "--model mean-field --faults x | --faults needs --model agents",
        "--faults missing.yaml | missing.yaml",
        "--runs 1000000 --at 1,2,3,4,5,6,7,8,9,10 | lower --runs"
      })
  void refusesBadOptions(String options, String advice) {
    assertThat(RoostCli.refuse(simulate(PAPER, options))).contains(advice);
  }

  @Test
  void refusesAFileAsItsOutFolderAndLeavesIt() throws IOException {
    Path file = file("mine");

    assertThat(RoostCli.refuse(simulate(PAPER, "--out", file))).contains(file.toString(), "--out");
    assertThat(file).hasContent("mine");
  }

  @Test
  void unreachableTargetIsRefusedUnlessTheRatesAreTheUsersOwn() throws IOException {
    String map = "sites: {Dock: {start: 1}, Hall: {target: 1}}\none_way: [[Hall, Dock]]\n";
    String ownRates = "law: {type: constant, rates: [[Hall, Dock, 1]]}";

    assertThat(RoostCli.refuse(simulate(file(map), "--json"))).contains("Dock", "Hall", "reached");
    assertThat(json(file(map + ownRates), "--model markov").get("min_moves").isJsonNull()).isTrue();
  }
}
