package dev.roost.console.logs.read;

import dev.roost.InputException;
import dev.roost.adapter.log.LogFormat;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The files that LOG arguments stand for: each file named, and each log below each directory. */
public final class LogPaths {
  private final List<Path> arguments;
  private final Consumer<String> warnings;
  private final Map<Object, Path> filesByIdentity = new LinkedHashMap<>();

  public LogPaths(List<Path> arguments, Consumer<String> warnings) {
    this.arguments = arguments;
    this.warnings = warnings;
    for (Path argument : arguments) {
      try {
        for (Path file : expand(argument)) {
          filesByIdentity.putIfAbsent(identity(file), file);
        }
      } catch (IOException failure) {
        throw new InputException("cannot read " + argument + "; check its permissions", failure);
      }
    }
  }

  public List<Path> files() {
    return List.copyOf(filesByIdentity.values());
  }

  /** Visits each file. One that is no usable log is an error only if it was asked for by name. */
  public void forEach(Consumer<Path> action) {
    Set<Path> named = Set.copyOf(arguments);
    for (Path file : filesByIdentity.values()) {
      try {
        action.accept(file);
      } catch (InputException unusable) {
        if (named.contains(file)) {
          throw unusable;
        }
        warnings.accept("skipped: " + unusable.getMessage());
      }
    }
  }

  /** Refuses an output that is one of these files, under whatever name or link. */
  public void protectFrom(Path output) {
    try {
      if (Files.exists(output) && filesByIdentity.containsKey(identity(output))) {
        throw new InputException(output + " is one of the logs to be read; choose another -o");
      }
    } catch (IOException failure) {
      throw new InputException("cannot examine " + output + "; choose another -o", failure);
    }
  }

  public static boolean hasLogName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(LogFormat.EXTENSION);
  }

  private List<Path> expand(Path argument) throws IOException {
    if (Files.isRegularFile(argument)) {
      return List.of(argument);
    }
    if (!Files.isDirectory(argument)) {
      String problem = Files.exists(argument) ? " is not a regular file" : " does not exist";
      throw new InputException(argument + problem + "; give .mcap files or their directories");
    }
    List<Path> found = logsBelow(argument);
    if (found.isEmpty()) {
      throw new InputException(
          argument + " holds no .mcap files; give a robot's log directory or a run's --out");
    }
    return found;
  }

  private List<Path> logsBelow(Path directory) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        directory,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // Hidden files are another system's metadata, such as macOS leaves on memory cards.
            if (attributes.isRegularFile()
                && hasLogName(file)
                && !file.getFileName().toString().startsWith(".")) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException)) {
              warnings.accept("skipped: cannot read " + file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(found);
    return found;
  }

  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key == null ? file.toRealPath() : key;
  }
}
