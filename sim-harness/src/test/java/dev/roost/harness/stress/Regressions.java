package dev.roost.harness.stress;

import dev.roost.document.Documents;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Stress runs that once failed, each stored as its mission and its scenario. */
final class Regressions {
  private static final Path FOLDER = Checkout.path("sim-harness/src/test/resources/regressions");

  private Regressions() {}

  static List<String> names() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  static Trial read(String name) {
    Path folder = FOLDER.resolve(name);
    return TrialScenario.read(
        Documents.read(folder.resolve("scenario.yaml")),
        MissionReader.read(folder.resolve("mission.yaml"), warning -> {}));
  }
}
