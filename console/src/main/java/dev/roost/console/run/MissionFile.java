package dev.roost.console.run;

import static dev.roost.mission.MissionLimits.MAX_ROBOTS;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which mission is meant, and with how many robots. */
public final class MissionFile {
  @Parameters(index = "0", paramLabel = "MISSION", description = "The mission file, YAML or JSON.")
  private Path file = Path.of("");

  @Option(
      names = "--robots",
      paramLabel = "N",
      description = "The size of the swarm (default: the mission's).")
  private @Nullable Integer robots;

  @Option(names = FloorLimits.OPTION, description = FloorLimits.HELP)
  private boolean ignoresLimits;

  public Path path() {
    return file;
  }

  /** The mission in the file, with these options applied. */
  public Mission read(Consumer<String> warnings) {
    if (robots != null && (robots < 1 || robots > MAX_ROBOTS)) {
      throw new InputException("--robots must be from 1 to " + MAX_ROBOTS + ", not " + robots);
    }
    Mission written = MissionReader.read(file, warnings);
    Mission mission = ignoresLimits ? FloorLimits.without(written) : written;
    return robots == null ? mission : mission.toBuilder().robots(robots).build();
  }
}
