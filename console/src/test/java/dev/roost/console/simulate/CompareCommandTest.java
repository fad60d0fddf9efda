package dev.roost.console.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final Path PAPER = Checkout.path("examples/paper.yaml");

  @TempDir Path folder;

  private static Map<String, JsonObject> scores(RoostCli compare) {
    return compare.json().getAsJsonArray("laws").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .collect(Collectors.toMap(score -> score.get("law").getAsString(), score -> score));
  }

  private Path mission(String text) throws IOException {
    return Files.writeString(folder.resolve("mission.yaml"), text);
  }

  @Test
  void showsWhatSetsTheLawsApart() {
    Map<String, JsonObject> laws =
        scores(RoostCli.succeed("compare", PAPER, "--json", "--runs=9", "--duration=1000"));

    assertThat(laws)
        .containsOnlyKeys("settle", "quadratic", "polynomial", "linear", "constant", "schedule");
    assertThat(laws.get("settle").get("moves").getAsInt()).isEqualTo(55);
    assertThat(laws.get("settle").get("moves_after_arrival").getAsInt()).isEqualTo(2);
    assertThat(laws.get("settle").get("final_error").getAsDouble()).isZero();
    assertThat(laws.get("quadratic").get("settled").getAsInt()).isEqualTo(9);
    assertThat(laws.get("quadratic").get("moves").getAsInt()).isGreaterThan(200);
    assertThat(laws.get("constant").get("settled_at").isJsonNull()).isTrue();
    assertThat(laws.get("constant").get("moves_after_arrival").getAsInt()).isGreaterThan(10_000);
  }

  /** One robot that leaves at the rate 0.1 has a median wait of 10 ln 2, and then travels. */
  @Test
  void runsTheMissionsOwnLawAsWrittenAndWaitsForTravellers() throws IOException {
    Path mission =
        mission(
            """
            robots: 1
            sites: {A: {start: 1}, B: {target: 1}}
            links: [[A, B]]
            travel_time: 100
            law: {type: settle, gain: 0.1}
            """);

    JsonObject score =
        scores(RoostCli.succeed("compare", mission, "--json", "--laws=settle", "--runs=2000"))
            .get("settle");

    assertThat(score.get("arrived_at").getAsDouble()).isCloseTo(106.93, within(0.9));
    assertThat(score.get("settled_at")).isEqualTo(score.get("arrived_at"));
  }

  @Test
  void saysWhyALawIsSkippedAndRefusesItIfAskedFor() throws IOException {
    Path ring =
        mission(
            """
            robots: 12
            sites: {A: {start: 1, target: 1}, B: {target: 1}, C: {target: 1}}
            one_way: [[A, B], [B, C], [C, A]]
            """);

    assertThat(
            RoostCli.succeed("compare", ring, "--model=agents", "--runs=2", "--duration=40").out())
        .containsPattern("\nsettle +2/2 .* 2/2 ")
        .containsPattern("\nconstant ")
        .containsPattern("Skipped quadratic: .*two-way");
    assertThat(RoostCli.refuse("compare", ring, "--laws=settle,quadratic")).contains("two-way");
  }

  @Test
  void refusesBadOptions() {
    assertThat(RoostCli.refuse("compare", PAPER, "--model=mean-field"))
        .contains("markov or agents");
    assertThat(RoostCli.refuse("compare", PAPER, "--tolerance=2")).contains("0.02 for 2%");
  }
}
