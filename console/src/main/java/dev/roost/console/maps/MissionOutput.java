package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.TextFiles;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.MissionReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that makes a mission. */
final class MissionOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The mission file to write or replace. Default: standard output.")
  private @Nullable Path file;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The mission's name, which also names the swarm on the broker.")
  private @Nullable String name;

  @Option(names = "--robots", paramLabel = "N", description = "The swarm's size in simulation.")
  private @Nullable Integer robots;

  String nameOr(String otherwise) {
    String chosen = name == null ? otherwise : name;
    MissionLimits.faultOfName(chosen)
        .ifPresent(
            fault -> {
              throw new InputException(fault + "; give another with --name");
            });
    return chosen;
  }

  int robotsOr(int otherwise) {
    if (robots != null && (robots < 1 || robots > MissionLimits.MAX_ROBOTS)) {
      throw new InputException("--robots must be from 1 to " + MissionLimits.MAX_ROBOTS);
    }
    return robots == null ? otherwise : robots;
  }

  void refuseToReplace(Path input) {
    try {
      if (file != null && Files.exists(file) && Files.isSameFile(file, input)) {
        throw new InputException("-o would replace the input " + input + "; name another file");
      }
    } catch (IOException unreadable) {
      // Reading the input reports this better.
    }
  }

  /** The mission that the output will replace, if that file holds one. */
  Optional<Mission> replacedMission() {
    try {
      return Optional.ofNullable(file)
          .filter(Files::isRegularFile)
          .map(earlier -> MissionReader.read(earlier, warning -> {}));
    } catch (InputException noMission) {
      return Optional.empty();
    }
  }

  /** Writes the file and prints what it holds, or else prints the text. */
  void write(String text, String summary, PrintWriter out) {
    if (file == null) {
      out.print(text);
    } else {
      TextFiles.write(file, text);
      out.println("Wrote " + file + ": " + summary + ".");
    }
  }
}
