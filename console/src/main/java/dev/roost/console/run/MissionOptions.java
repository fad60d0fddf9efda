package dev.roost.console.run;

import dev.roost.InputException;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which mission to run, with how many robots, and for how long. */
public final class MissionOptions {
  /** About 30 years. Agents count nanoseconds in a long, which holds ten times as much. */
  private static final double MAX_SECONDS = 1e9;

  @Mixin private MissionFile file = new MissionFile();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of all randomness (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description =
          "The most mission seconds that a run may take; it ends earlier once settled (default:"
              + " the mission's, or else 600 in real time and 3600 in virtual time, plus travel).")
  private @Nullable Double durationSeconds;

  public Path file() {
    return file.path();
  }

  void useSeed(long chosen) {
    seed = chosen;
  }

  public Mission read(Consumer<String> warnings) {
    return file.read(warnings);
  }

  /** The settings of the first run, with these sample times in rising order. */
  public RunSettings settings(Mission mission, TimeMode pace, List<Double> sampleSeconds) {
    if (durationSeconds != null && !(durationSeconds > 0 && durationSeconds <= MAX_SECONDS)) {
      throw new InputException(
          "--duration must be more than 0 and at most 1e9 seconds, not " + durationSeconds);
    }
    for (double seconds : sampleSeconds) {
      if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
        throw new InputException("--at takes times from 0 to 1e9 seconds, not " + seconds);
      }
    }
    return new RunSettings(
        seed,
        durationSeconds != null ? durationSeconds : pace.defaultDurationSeconds(mission),
        sampleSeconds.stream().sorted().distinct().toList());
  }
}
