package dev.roost.console.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds today's product to all that is recorded of each release under {@code compatibility}. */
@Execution(ExecutionMode.CONCURRENT)
class PromisesTest {
  static List<Release> releases() throws IOException {
    return Release.all();
  }

  static Stream<Arguments> surveys() throws IOException {
    return releases().stream()
        .flatMap(
            release ->
                Stream.of(Survey.values())
                    .filter(each -> each.suits(release))
                    .map(each -> Arguments.of(release, each)));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void programsStillLinkAndCompile(Release release, @TempDir Path scratch) throws Exception {
    Path today = new PublicApi().writeTo(scratch.resolve("today.jar"));
    assertThat(PublicApi.breaks(release.apiJar(), today)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("surveys")
  void factsStillHold(Release release, Survey survey, @TempDir Path scratch) throws Exception {
    survey.run(release, scratch, new FactChecker(release));
  }

  private record FactChecker(Release release) implements Surveyor {
    @Override
    public void once(String subject, Look look) throws Exception {
      check(subject, look, new Facts());
    }

    @Override
    public void repeatedly(String subject, Look look) {
      Facts soFar = new Facts();
      await()
          .atMost(ChildProcess.PATIENCE)
          .pollInSameThread()
          .pollInterval(Duration.ofMillis(200))
          .untilAsserted(() -> check(subject, look, soFar));
    }

    private void check(String subject, Look look, Facts today) throws Exception {
      List<String> promised = Files.readAllLines(release.facts(subject));
      assertThat(promised).isNotEmpty();
      look.addTo(today);
      assertThat(Facts.parse(promised).brokenBy(today)).as("%s of %s", subject, release).isEmpty();
    }
  }
}
