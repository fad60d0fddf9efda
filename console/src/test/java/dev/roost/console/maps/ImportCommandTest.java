package dev.roost.console.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportCommandTest {
  private static final String CHAIN = "from,to\nInbound,01\n01,Halle Süd\n";

  @TempDir Path directory;

  @Test
  void theExampleSettlesOnItsTable() {
    Path mission = directory.resolve("new/warehouse.yaml");

    ImportOutput imported =
        ImportOutput.of(
            "import",
            Checkout.path("examples/maps/warehouse.csv"),
            "--targets",
            Checkout.path("examples/maps/warehouse-targets.csv"),
            "-o",
            mission);
    JsonObject result =
        JsonParser.parseString(ImportOutput.of("simulate", mission, "--json").out())
            .getAsJsonObject();

    assertThat(imported.out()).contains("5 sites, 8 edges (4 with no edge back) and 40 robots");
    assertThat(result.getAsJsonArray("runs").get(0).getAsJsonObject().get("final"))
        .hasToString("[12,6,14,6,2]");
  }

  @Test
  void theTargetIsUniformAndAllStartAtOnePlaceByDefault() {
    Mission mission =
        ImportOutput.ofImport(directory, CHAIN, "--robots", 30, "--name", "no").mission();

    assertThat(mission.name()).isEqualTo("no");
    assertThat(mission.targetCounts(mission.robots())).containsExactly(10, 10, 10);
    assertThat(mission.startCounts(mission.robots())).containsExactly(30, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,target,start\n01,0.125,1\nHalle Süd,0.875,",
        "Shift plan;;\n\nSITE;Target;Start\n01;12,5 %;100 %\nHalle Süd;87,5 %;0 %\nTotal;100 %;100 %",
        "Start [%]\tName\tTarget (%)\n100\t01\t12,5\n0\tHalle Süd\t87,5\n"
      })
  void takesTargetsAndStartsFromATable(String table) {
    ImportOutput outcome = withTable(CHAIN, table);

    assertThat(outcome.mission().sites())
        .containsExactly(
            new Site("Inbound", 0, 0), new Site("01", 0.125, 1), new Site("Halle Süd", 0.875, 0));
    assertThat(outcome.err()).contains("does not list: 'Inbound'").doesNotContain("warning");
  }

  @Test
  void aTablesPositionsGiveTravelTimes() {
    assertThat(withTable("from,to\nA,B", "site,x,y\nA,0,0\nB,3,4").edges())
        .containsExactly("A -> B 5.0", "B -> A 5.0");
  }

  @Test
  void retargetsAMissionAndKeepsTheRest() {
    Mission mission =
        withTable(
                "robots: 7\nsites: {A: {target: 1, start: 2}, B: }\nlinks: [[A, B]]\nlaw: linear",
                "site,target\nB,5")
            .mission();

    assertThat(mission.sites()).containsExactly(new Site("A", 0, 2), new Site("B", 5, 0));
    assertThat(mission.robots()).isEqualTo(7);
    assertThat(mission.law().type()).isEqualTo("linear");
  }

  @Test
  void pointsAtSlipsInATable() {
    assertThat(withTable(CHAIN, "site,target,strat\n01,0.95,1").err())
        .contains("targets sum to 0.95", "'strat'; did you mean 'start'?");
    withTable(CHAIN, "site,target\nInbund,1").assertRefused("t.csv:2:", "did you mean 'Inbound'?");
    withTable(CHAIN, "site,target\n1,1").assertRefused("t.csv:2: unknown site '1'");
    withTable(CHAIN, "site,target\n01,1\n01,2").assertRefused("t.csv:3:", "on line 2");
    withTable(CHAIN, "site,target\n01,0").assertRefused("no site has a target above 0");
    withTable(CHAIN, "01,1").assertRefused("found no header");
  }

  @Test
  void keepsTheLargestPartWhenAsked() {
    ImportOutput outcome =
        ImportOutput.ofImport(directory, "digraph { a -> b -> c -> b; c -> d }", "--largest-part");

    assertThat(outcome.edges()).containsExactly("b -> c 0.0", "c -> b 0.0");
    assertThat(outcome.err()).contains("largest connected part: 'a', 'd'");
  }

  @Test
  void losesNoFile() {
    Path earlier = ImportOutput.save(directory.resolve("earlier.yaml"), "mine");

    ImportOutput.ofImport(directory, CHAIN, "-o", directory.resolve("./map"))
        .assertRefused("would replace the input");
    assertThat(directory.resolve("map")).content(UTF_8).isEqualTo(CHAIN);
    ImportOutput.ofImport(directory, "graph {", "-o", earlier).assertRefused("not valid DOT");
    assertThat(earlier).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--speed=0",
        "--speed=NaN",
        "--scale=-1",
        "--robots=0",
        "--name= ",
        "--fleet=1",
        "--lift-time=-1"
      })
  void refusesABadOption(String option) {
    ImportOutput.ofImport(directory, CHAIN, option)
        .assertRefused(option.substring(0, option.indexOf('=')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "digraph { c; b; a -> b -> c }",
        "graph { a -- w -- b; w [waypoint=true]; c -- d; e -- v -- a; v [waypoint=true] }"
      })
  void aFirstRunShowsRobotsAtWorkWhateverTheirNumber(String map) {
    Path mission = directory.resolve("mission.yaml");
    ImportOutput.ofImport(directory, map, "-o", mission);
    for (int robots = 3; robots < 15; robots++) {
      ImportOutput run =
          ImportOutput.of("simulate", mission, "--model=markov", "--robots", robots, "--json");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(JsonParser.parseString(run.out()).getAsJsonObject().get("min_moves").getAsInt())
          .isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Station,No. of robots\nInbound,3\n01,5",
        "Note;Bay;Wanted\nbusy;Inbound;3\n;01;5",
        "site,x,y,Vehicles\nInbound,0,0,3\n01,1,0,5"
      })
  void findsTargetsUnderOtherHeadingsAndSaysSo(String table) {
    ImportOutput outcome = withTable(CHAIN, table);
    assertThat(outcome.mission().targetCounts(8)).containsExactly(3, 5, 0);
    assertThat(outcome.err()).contains("for 'target'");
  }

  @Test
  void doesNotChooseBetweenTwoColumnsOfNumbers() {
    withTable(CHAIN, "Bay,Day,Night\nInbound,3,1").assertRefused("found no header");
  }

  @Test
  void aTableMakesAndUnmakesWaypointsAndGivesLevels() {
    ImportOutput outcome =
        withTable(
            "graph { a -- b -- c; a [waypoint=true] }",
            "site,target,is_waypoint,floor\na,2,,G\nb,,yes,G\nc,1,,1");
    assertThat(outcome.waypoints()).containsExactly("b");
    assertThat(outcome.edges()).contains("b -> c 15.0");
    assertThat(outcome.err()).contains("the table gives a target: 'a'");
  }

  @Test
  void retargetingKeepsWaypointsLevelsAndEdgeIds() {
    String mission =
        "sites: {A: {target: 1, level: G}, W: {waypoint: true}}\nlinks: [{from: A, to: W, id: e, max_speed: 2}]";
    ImportOutput outcome = withTable(mission, "site,target\nA,1");
    assertThat(outcome.out())
        .isEqualTo(ImportOutput.ofImport(directory, mission).out())
        .contains("level: G", "waypoint: true", "id: e");
  }

  private ImportOutput withTable(String map, String table) {
    return ImportOutput.ofImport(
        directory, map, "--targets", ImportOutput.save(directory.resolve("t.csv"), table));
  }
}
