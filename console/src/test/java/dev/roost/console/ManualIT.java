package dev.roost.console;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true: its commands run, and its links lead somewhere. */
class ManualIT {
  private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\n(.*?)^```");
  private static final Pattern CODE = Pattern.compile("(?ms)^```.*?^```|`[^`\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  /** The commands keep a core busy, so with all pages at once, each would outlast our patience. */
  private static final Semaphore CORES = new Semaphore(Runtime.getRuntime().availableProcessors());

  static Stream<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.path("docs"))) {
      List<String> names =
          docs.map(page -> "docs/" + page.getFileName()).filter(n -> n.endsWith(".md")).toList();
      return Stream.concat(Stream.of("README.md", "CONTRIBUTING.md"), names.stream().sorted());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Execution(ExecutionMode.CONCURRENT)
  void commandsRun(String page) throws IOException {
    Path directory = Files.createTempDirectory(Checkout.path("console/target"), "manual");
    for (String name : List.of("roost", "examples", "scripts", "schema", "broker-config")) {
      Files.createSymbolicLink(directory.resolve(name), Checkout.path(name));
    }
    String script =
        COMMANDS
            .matcher(Files.readString(Checkout.path(page)))
            .results()
            .map(block -> block.group(1))
            .collect(joining());
    ProcessBuilder shell = new ProcessBuilder("sh", "-exc", script).directory(directory.toFile());
    // Short commands end before the optimizing compiler has paid for itself.
    shell.environment().put("ROOST_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    CORES.acquireUninterruptibly();
    try (ChildProcess run = ChildProcess.start(shell)) {
      assertThat(run.awaitExit()).as("%s%n%s", page, run.stderr()).isZero();
    } finally {
      CORES.release();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(String page) throws IOException {
    Path file = Checkout.path(page);
    String prose = CODE.matcher(Files.readString(file)).replaceAll("");
    assertThat(LINK.matcher(prose).results())
        .allSatisfy(
            link -> {
              Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
              assertThat(target).exists();
              if (!link.group(2).isEmpty()) {
                assertThat(anchors(target)).contains(link.group(2));
              }
            });
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
