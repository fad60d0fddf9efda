package dev.roost.console.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What commands do when a law or a model cannot honour the mission. */
class FloorLimitsTest {
  private static final String DOOR = "links: [[A, w], {from: w, to: B, capacity: 1}]";
  private static final String LIFT =
      "links: [[A, w], [w, B]]\nshared_capacity: {east: {capacity: 1, sites: [w]}}";

  @TempDir private Path folder;

  @Test
  void modelsAndLawsNameTheLimitAndTheOption() {
    for (String option : new String[] {"--model=markov", "--model=mean-field", "--law=linear"}) {
      assertThat(RoostCli.refuse("simulate", mission(DOOR), option))
          .contains("cannot honour 'capacity'", "--ignore-limits");
      assertThat(RoostCli.succeed("simulate", mission(DOOR), option, "--ignore-limits").out())
          .contains("Settled");
    }
  }

  @Test
  void whatAnImportAddsUnaskedIsLeftOutWithAWarning() {
    for (String command :
        new String[] {"simulate --model=markov", "check --law=linear", "compare --laws=linear"}) {
      String[] words = command.split(" ", -1);
      assertThat(RoostCli.succeed(words[0], mission(LIFT), words[1]).err())
          .contains("cannot honour 'shared_capacity'", "may be in east");
    }
  }

  @Test
  void compareListsTheLawsThatDoNotApply() {
    JsonObject json =
        RoostCli.succeed("compare", mission(DOOR), "--runs=1", "--duration=5", "--json").json();

    assertThat(json.get("model").getAsString()).isEqualTo("agents");
    assertThat(json.getAsJsonArray("laws")).hasSize(1);
    assertThat(json.getAsJsonObject("skipped").get("quadratic").getAsString())
        .contains("not applicable", "'capacity'", "--ignore-limits");
  }

  @Test
  void synthesizeDropsNoLimitUnasked() {
    Path out = folder.resolve("designed.yaml");

    assertThat(RoostCli.refuse("synthesize", mission(LIFT), "--method=constant", "-o", out))
        .contains("cannot honour 'shared_capacity'", "--ignore-limits");
    assertThat(out).doesNotExist();
    RoostCli.succeed(
        "synthesize", mission(LIFT), "--method=constant", "-o", out, "--ignore-limits");
    assertThat(out).content().contains("constant").doesNotContain("capacity");
  }

  private Path mission(String floor) {
    return TwoSiteMission.write(
        folder,
        "robots: 2\nsites: {A: {target: 1, start: 1}, w: {waypoint: true}, B: {target: 1}}\n"
            + floor);
  }
}
