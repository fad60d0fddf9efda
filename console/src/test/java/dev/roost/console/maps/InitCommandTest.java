package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCommandTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "chain, 2, 2, 1",
    "chain, 30, 30, 29",
    "ring, 26, 26, 26",
    "grid, 4x3, 12, 17",
    "grid, 1x3, 3, 2",
    "grid, 7, 7, 8"
  })
  void writesEachShapeAndItSettles(String shape, String size, int sites, int links) {
    Path file = directory.resolve("mission.yaml");
    List<String> warnings = new ArrayList<>();

    ImportOutput.of("init", shape, "--sites", size, "-o", file);
    Mission mission = MissionReader.read(file, warnings::add);
    JsonObject result =
        JsonParser.parseString(
                ImportOutput.of("simulate", file, "--model", "markov", "--json").out())
            .getAsJsonObject();

    assertThat(warnings).isEmpty();
    assertThat(mission.sites()).hasSize(sites);
    assertThat(mission.graph().edges())
        .hasSize(2 * links)
        .allSatisfy(edge -> assertThat(metres(mission, edge)).isCloseTo(10, within(0.02)));
    assertThat(result.getAsJsonArray("runs").get(0).getAsJsonObject().get("final"))
        .isEqualTo(result.get("target"));
  }

  @ParameterizedTest
  @CsvSource({
    "chain, 1",
    "ring, 2",
    "ring, 2x2",
    "grid, 0x5",
    "grid, 999999999x999999999",
    "grid, many"
  })
  void refusesAnImpossibleSize(String shape, String size) {
    ImportOutput.of("init", shape, "--sites", size).assertRefused("--sites must be a number from");
  }

  private static double metres(Mission mission, Edge edge) {
    List<Site> sites = mission.sites();
    return MapPoint.metresBetween(
        sites.get(edge.from()).position(), sites.get(edge.to()).position());
  }
}
