package dev.roost.console.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final Path PAPER = Checkout.path("examples/paper.yaml");
  private static final String TWO_WINGS =
      """
      sites: {dock: {start: 1}, hall: {}, north: {target: 3}, south: {target: 1}}
      links: [[hall, north], [hall, south]]
      one_way: [[dock, hall]]
      """;
  private static final String PAIR =
      """
      sites: {A: {target: 1, start: 1}, B: {target: 1}}
      links: [[A, B]]
      """;

  @TempDir Path directory;

  @Test
  void predictsThePapersExample() {
    JsonObject json = RoostCli.succeed("check", PAPER, "--json").json();

    assertThat(json.get("min_moves").getAsInt()).isEqualTo(55);
    assertThat(json.get("peak_rate_at_start").getAsDouble()).isCloseTo(10, within(1e-9));
    assertThat(json.get("peak_rate").getAsDouble()).isCloseTo(212.5, within(1e-9));
    assertThat(json.get("within_2_percent_at").getAsDouble()).isCloseTo(97.5, within(0.1));
    assertThat(json.get("moves").getAsInt()).isBetween(400, 1100);
    assertThat(json.get("stops").getAsBoolean()).isTrue();
    assertThat(json.get("reaches_target").getAsBoolean()).isTrue();
  }

  @Test
  void tooLittleRoomIsAFaultEvenIfTheStartHasNoMore() throws IOException {
    Path tight =
        mission("robots: 5\n" + PAIR.replace("1, start: 1", "1").replace("1}", "1, capacity: 2}"));
    String fault = "5 robots, but the sites with a target have room for only 4";

    RoostCli check = RoostCli.run("check", tight, "--json");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.json().get("fault").getAsString()).contains(fault);
    assertThat(check.json().get("room").getAsInt()).isEqualTo(4);
    assertThat(RoostCli.refuse("simulate", tight)).contains(fault);
  }

  @Test
  void aClosedLaneCanCutTheTargetOff() throws IOException {
    RoostCli check = RoostCli.run("check", mission(PAIR + "orders: {closed_links: [[A, B]]}"));

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("no edges lead the 50 robots too many at A to B");
  }

  @Test
  void reportsChargersAndRoomToPass() throws IOException {
    Path floor =
        mission(
            """
            robots: 40
            sites: {A: {target: 1}, Dock: {chargers: 5, capacity: 5}, B: {target: 1}}
            links: [[A, Dock, 60], [Dock, B, 60]]
            battery: {run_time: 2h, charge_time: 30min}
            """);

    assertThat(RoostCli.succeed("check", floor).out())
        .containsPattern("chargers +too few: 5 usable, 9 needed")
        .containsPattern("room to pass +none at Dock")
        .containsPattern("linear +no: cannot honour 'capacity' and 'battery'");
    JsonObject json = RoostCli.succeed("check", floor, "--json").json();
    assertThat(json.get("chargers_needed").getAsInt()).isEqualTo(9);
    assertThat(json.get("no_room_to_pass").getAsString()).isEqualTo("Dock");
    assertThat(RoostCli.succeed("simulate", floor, "--duration=1").err())
        .contains("need 9 chargers", "no room to pass at Dock");
  }

  @Test
  void saysWhenTheSwarmWillNeverStop() {
    RoostCli fractional = RoostCli.succeed("check", PAPER, "--robots", 101);

    assertThat(fractional.out()).containsPattern("stops moving +never");
    assertThat(fractional.err()).contains("not a whole number of robots");
    // Each of the 8 edges carries 100 robots times the least target, 0.05.
    assertThat(RoostCli.succeed("check", PAPER, "--law", "constant").out())
        .contains("never: 40 moves a second");
  }

  @Test
  void namesTheSitesThatRuleOutEachLaw() throws IOException {
    assertThat(RoostCli.succeed("check", mission(TWO_WINGS)).out())
        .contains("not strongly connected: {dock} and {hall, north, south}")
        .contains("2 sites with a target, not strongly connected: {north} and {south}")
        .containsPattern("fewest moves +200")
        .containsPattern("quadratic +no: .*dock -> hall is one-way")
        .containsPattern("constant +no: .*north")
        .containsPattern("schedule +yes")
        .contains("The settle law reaches this target.");
  }

  @Test
  void explainsALawThatDoesNotSuitTheMap() throws IOException {
    for (RoostCli check :
        new RoostCli[] {
          RoostCli.run("check", mission(TWO_WINGS + "law: quadratic")),
          RoostCli.run("check", mission(TWO_WINGS), "--law", "polynomial")
        }) {
      assertThat(check.status()).isEqualTo(1);
      assertThat(check.out())
          .containsPattern("settle +yes")
          .containsPattern("cannot reach this target:\n.*dock -> hall");
    }
  }

  @Test
  void findsATargetThatNoLawCanReach() throws IOException {
    Path mission = mission("sites: {A: {target: 1}, B: {start: 1}}\none_way: [[A, B]]");
    RoostCli check = RoostCli.run("check", mission, "--json");

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.json().get("min_moves").isJsonNull()).isTrue();
    assertThat(check.json().get("fault").getAsString()).contains("100 robots too many at B to A");
    assertThat(check.json().getAsJsonObject("laws").asMap().values())
        .hasSize(6)
        .noneMatch(law -> law.getAsJsonObject().get("can_reach").getAsBoolean());
  }

  @Test
  void judgesTypedRatesByWhereTheyEndNotByWhatTheyPass() throws IOException {
    String law = "law: {type: constant, rates: [[A, B, 3], [B, A, %s]]}";
    RoostCli overshoots = RoostCli.run("check", mission(PAIR + law.formatted(1)));
    RoostCli balanced = RoostCli.succeed("check", mission(PAIR + law.formatted(3)), "--json");

    assertThat(overshoots.status()).isEqualTo(1);
    assertThat(overshoots.out()).contains("25% of the robots misplaced, most of all at B");
    // The misplaced part is 0.5·exp(−6t).
    assertThat(balanced.json().get("within_2_percent_at").getAsDouble())
        .isCloseTo(Math.log(25) / 6, within(1e-3));
  }

  @Test
  void badInputIsNotAFinding() {
    assertThat(RoostCli.refuse("check", PAPER, "--law", "liner")).contains("linear");
    assertThat(RoostCli.refuse("check", PAPER, "--robots", 0)).contains("--robots");
    assertThat(RoostCli.refuse("check", directory.resolve("absent.yaml"))).contains("absent.yaml");
  }

  private Path mission(String text) throws IOException {
    return Files.writeString(directory.resolve("mission.yaml"), text);
  }
}
