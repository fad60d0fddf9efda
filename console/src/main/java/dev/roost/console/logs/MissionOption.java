package dev.roost.console.logs;

import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mission for logs that do not hold their own. */
final class MissionOption {
  @Option(
      names = "--mission",
      paramLabel = "FILE",
      description = "The swarm's mission, for logs from which a filter has cut the start.")
  private @Nullable Path file;

  Optional<Mission> read(Consumer<String> warnings) {
    return Optional.ofNullable(file).map(path -> MissionReader.read(path, warnings));
  }
}
