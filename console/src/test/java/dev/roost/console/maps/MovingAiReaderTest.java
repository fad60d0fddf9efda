package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovingAiReaderTest {
  private static final String GRID = "type octile\nheight 2\nwidth 3\nmap\n.@.\n..G\n";
  private static final String SCENARIO =
      "version 1\n0\tmaps/map\t3\t2\t0\t0\t2\t0\t4\n0\tmaps/map\t3\t2\t0\t1\t1\t1\t1.0\n";

  @TempDir Path directory;

  @Test
  void joinsEachFreeCellToThoseBesideIt() {
    ImportOutput outcome = ImportOutput.ofImport(directory, GRID, "--scale=2");
    assertThat(outcome.names()).containsExactly("x0y0", "x2y0", "x0y1", "x1y1", "x2y1");
    assertThat(outcome.edges()).hasSize(8).contains("x0y0 -> x0y1 2.0", "x2y1 -> x2y0 2.0");
  }

  @Test
  void aScenarioGivesStartsGoalsAndTheNumberOfRobots() {
    Path scenario = ImportOutput.save(directory.resolve("one.scen"), SCENARIO);
    ImportOutput both = ImportOutput.ofImport(directory, GRID, "--scenario", scenario);
    assertThat(both.mission().robots()).isEqualTo(2);
    assertThat(both.mission().startCounts(2)).containsExactly(1, 0, 1, 0, 0);
    assertThat(both.mission().targetCounts(2)).containsExactly(0, 1, 0, 1, 0);
    assertThat(both.waypoints()).containsExactly("x0y0", "x0y1", "x2y1");
    assertThat(ImportOutput.of("import", scenario).out()).isEqualTo(both.out());
    assertThat(ImportOutput.of("import", scenario, "--robots=1").waypoints()).hasSize(4);
  }

  @Test
  void refusesFilesThatDoNotFit() {
    Path scenario = ImportOutput.save(directory.resolve("one.scen"), SCENARIO);
    ImportOutput.of("import", scenario).assertRefused("'map' is not beside this scenario");
    ImportOutput.ofImport(directory, GRID.replace(".@.", "@@."), "--scenario", scenario)
        .assertRefused("one.scen:2:", "no free cell");
    ImportOutput.ofImport(directory, GRID.replace("..G", ".."))
        .assertRefused("map:6:", "width is 3");
    ImportOutput.ofImport(directory, GRID.replace("..G\n", "")).assertRefused("height is 2");
    ImportOutput.ofImport(directory, GRID.replace("G", "?")).assertRefused("'?' is no terrain");
  }
}
