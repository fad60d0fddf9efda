package dev.roost.console.logs;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.Agent;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A committed log of each core must open whole and replay for ever, so a released one is never
 * rewritten. {@code -Droost.fixture=write} writes that of today's core.
 */
class FixtureTest {
  @BeforeAll
  static void writeIfAsked(@TempDir Path directory) throws IOException {
    if ("write".equals(System.getProperty("roost.fixture"))) {
      LoggedRuns.run(directory, LoggedRuns.CHAIN.replace("robots: 9", "robots: 3"));
      String mover = LogCli.export("decisions", directory).get(0).get("robot").getAsString();
      Path log = directory.resolve(mover + ".000001.mcap");
      Files.copy(log, fixture(Agent.CORE_VERSION), REPLACE_EXISTING);
    }
  }

  static IntStream cores() {
    return IntStream.rangeClosed(1, Agent.CORE_VERSION);
  }

  @ParameterizedTest
  @MethodSource("cores")
  void opensWhole(int core, @TempDir Path directory) {
    Path log = fixture(core);

    assertThat(LogFiles.entries(log).get(0).body().getStart().getCoreVersion()).isEqualTo(core);
    ForeignReader.assertAgreesWithExport(log);
    assertThat(LogCli.log("replay", log, "--explain", 1).out()).contains("from A to B");
    assertThat(LogCli.log("report", log, "-o", directory).succeeded().err())
        .doesNotContain("skipped");
  }

  /** A change that fails this for a released core must freeze it, and raise the core's version. */
  @ParameterizedTest
  @MethodSource("cores")
  void replaysBitForBit(int core) {
    assertThat(LogCli.log("replay", fixture(core)).succeeded().out()).contains("all as logged");
  }

  private static Path fixture(int core) {
    return Checkout.path("console/src/test/resources/logs/core-" + core + ".mcap");
  }
}
