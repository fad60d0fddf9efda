package dev.roost.console.logs;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.roost.adapter.log.LogFormat;
import dev.roost.core.Agent;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A committed log of each format must open whole for ever, so a released one is never rewritten.
 * {@code -Droost.fixture=write} writes that of the current format.
 */
class FixtureTest {
  @BeforeAll
  static void writeIfAsked(@TempDir Path directory) throws IOException {
    if ("write".equals(System.getProperty("roost.fixture"))) {
      LoggedRuns.run(directory, LoggedRuns.CHAIN.replace("robots: 9", "robots: 3"));
      String mover = LogCli.export("decisions", directory).get(0).get("robot").getAsString();
      Path log = directory.resolve(mover + ".000001.mcap");
      Files.copy(log, fixture(LogFormat.VERSION), REPLACE_EXISTING);
    }
  }

  static IntStream formats() {
    return IntStream.rangeClosed(1, LogFormat.VERSION);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void opensWhole(int format, @TempDir Path directory) {
    Path log = fixture(format);

    assertThat(LogFiles.entries(log).get(0).body().getStart().getFormat()).isEqualTo(format);
    ForeignReader.assertAgreesWithExport(log);
    assertThat(LogCli.log("replay", log, "--explain", 1).out()).contains("from A to B");
    assertThat(LogCli.log("report", log, "-o", directory).succeeded().err())
        .doesNotContain("skipped");
  }

  /** A change that fails this must raise {@link Agent#CORE_VERSION}. */
  @Test
  void replaysOnTheCoreThatWroteIt() {
    Path log = fixture(LogFormat.VERSION);
    assumeTrue(
        LogFiles.entries(log).get(0).body().getStart().getCoreVersion() == Agent.CORE_VERSION);

    assertThat(LogCli.log("replay", log).succeeded().out()).contains("all as logged");
  }

  private static Path fixture(int format) {
    return Checkout.path("console/src/test/resources/logs/format-" + format + ".mcap");
  }
}
