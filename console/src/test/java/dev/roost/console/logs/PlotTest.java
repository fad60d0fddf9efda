package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotTest {
  /** Both robots must cross from the dock to the hall. */
  private static final String MISSION =
      """
      robots: 2
      sites:
        Dock: {start: 1, position: [0, 0]}
        Halle/Süd: {target: 1, position: [30, 40]}
      links: [[Dock, Halle/Süd, 5]]
      """;

  @TempDir Path directory;

  @Test
  void aForeignReaderFindsCountsAndPositionsAsNumbers() {
    LoggedRuns.run(directory.resolve("logs"), MISSION);
    Path plot = directory.resolve("plot.mcap");
    LogCli.log("plot", directory.resolve("logs"), "-o", plot).succeeded();

    Map<String, List<JsonObject>> topics = new HashMap<>();
    for (JsonObject message : ForeignReader.read(List.of(plot))) {
      topics
          .computeIfAbsent(message.get("topic").getAsString(), topic -> new ArrayList<>())
          .add(message.getAsJsonObject("entry"));
    }

    assertThat(topics)
        .containsOnlyKeys(
            "/swarm", "/sites/Dock", "/sites/Halle%2FS%C3%BCd", "/robots/r1", "/robots/r2");
    assertThat(topics.get("/swarm"))
        .contains(json("{robots: 2, travelling: 0, misplaced: 2, moves: 0}"))
        .endsWith(json("{robots: 2, travelling: 0, misplaced: 0, moves: 2}"));
    assertThat(topics.get("/sites/Dock"))
        .contains(json("{count: 2, target: 0}"))
        .endsWith(json("{count: 0, target: 0}"));
    assertThat(topics.get("/robots/r1"))
        .startsWith(
            json("{site: Dock, site_index: 0, travelling: 0, x: 0, y: 0}"),
            json("{site: Dock, site_index: 0, travelling: 1, x: 0, y: 0}"),
            json("{site: 'Halle/Süd', site_index: 1, travelling: 0, x: 30, y: 40}"));
  }

  @Test
  void replacesAnEarlierPlotButNoLog() throws IOException {
    LoggedRuns.run(directory, MISSION);
    Path log = LogFiles.in(directory).get(0);
    byte[] before = Files.readAllBytes(log);

    LogCli.log("plot", "-o", log, LogFiles.in(directory).get(1)).refused("choose another -o");
    assertThat(log).hasBinaryContent(before);
    LogCli.log("plot", directory, "-o", directory.resolve("plot.mcap")).succeeded();
    LogCli.log("plot", directory, "-o", directory.resolve("plot.mcap")).succeeded();
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }
}
