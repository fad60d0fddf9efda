package dev.roost.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the console's archive outside the checkout, and uses it through a link. */
class ArchiveIT {
  @TempDir private static Path elsewhere;
  private static Path home;
  private static Path roost;

  @BeforeAll
  static void unpack() throws IOException {
    Path archive = only(Checkout.path("console/target"), "roost-*.tar.gz");
    Path programs = Files.createDirectory(elsewhere.resolve("my programs"));
    ChildProcess.run("tar", "-xzf", archive, "-C", programs);
    home = only(programs, "roost-*");
    roost =
        Files.createSymbolicLink(
            elsewhere.resolve("roost"), elsewhere.relativize(home.resolve("bin/roost")));
  }

  @Test
  void knowsItsVersion() {
    String version = home.getFileName().toString().replace("roost-", "");
    assertThat(ChildProcess.run(roost, "--version")).isEqualToIgnoringNewLines("roost " + version);
  }

  @Test
  void runsItsExampleAndWritesAReport() {
    Path out = elsewhere.resolve("out");
    Path mission = home.resolve("examples/quickstart.yaml");

    String json = ChildProcess.run(roost, "simulate", mission, "--json", "--out", out);

    assertThat(json).containsIgnoringWhitespaces("\"final\": [10, 20, 25, 40, 5]");
    assertThat(out.resolve("report.html")).content().contains("uPlot");
    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
  }

  @Test
  void replaysALogOfTheFirstRelease() {
    Path log = Checkout.path("console/src/test/resources/logs/core-1.mcap");

    assertThat(ChildProcess.run(roost, "log", "replay", log)).contains("all as logged");
  }

  @Test
  void carriesTheEmbeddedBroker() {
    Path mission = home.resolve("examples/quickstart.yaml");

    String summary = ChildProcess.run(roost, "emulate", mission, "--robots", 5, "--duration", 1);

    assertThat(summary).contains("5 robots", "emulated");
  }

  @Test
  void saysWhenJavaIsMissing() {
    ProcessBuilder builder = new ProcessBuilder(roost.toString(), "--version");
    builder.environment().put("JAVA_HOME", elsewhere.toString());
    try (ChildProcess child = ChildProcess.start(builder)) {
      assertThat(child.awaitExit()).isEqualTo(1);
      assertThat(child.stderr()).contains("Install Java, version 17 or later");
    }
  }

  private static Path only(Path directory, String glob) throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(directory, glob)) {
      return found.iterator().next();
    }
  }
}
