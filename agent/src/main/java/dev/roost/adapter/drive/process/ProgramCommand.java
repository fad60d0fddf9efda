package dev.roost.adapter.drive.process;

import dev.roost.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Prepares the user's command, so that a mistyped one is refused at start-up. */
public final class ProgramCommand {
  private ProgramCommand() {}

  public static ProcessBuilder prepare(List<String> words, Path directory) {
    Path absolute = directory.toAbsolutePath();
    List<String> command = new ArrayList<>(words);
    command.set(0, find(words.get(0), absolute).toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(absolute.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("ROOST_PASSWORD"));
    // Python would hold back reports until a pipe's buffer is full.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    return builder;
  }

  private static Path find(String program, Path directory) {
    if (program.contains(File.separator)) {
      Path file = directory.resolve(program);
      if (!Files.isRegularFile(file)) {
        throw new InputException("there is no drive program " + file + "; correct its path");
      }
      if (!Files.isExecutable(file)) {
        throw new InputException(
            file + " is not executable; chmod +x it, or put its interpreter before it");
      }
      return file;
    }
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
    return Stream.of(path.split(File.pathSeparator))
        .map(entry -> directory.resolve(entry).resolve(program))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the drive program '%s' is not on the PATH; install it, or give its path, as in ./%s"
                        .formatted(program, program)));
  }
}
