package dev.roost.console.run;

import dev.roost.InputException;
import dev.roost.adapter.log.JournalFactory;
import dev.roost.core.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The folder that {@code --out} names. */
final class OutFolder implements AutoCloseable {
  private final Path directory;
  private final TimeMode pace;
  private @Nullable JournalFactory logs;

  /** Makes the folder now, so that a bad path fails before the run and not after it. */
  OutFolder(Path directory, TimeMode pace) {
    this.directory = directory;
    this.pace = pace;
    try {
      Files.createDirectories(directory);
      Files.delete(Files.createTempFile(directory, "probe", null));
    } catch (IOException e) {
      throw new InputException(
          "cannot write into " + directory + "; give --out a folder that you may write to", e);
    }
  }

  Path directory() {
    return directory;
  }

  /** The first call replaces the logs of an earlier run. */
  Function<String, Journal> journals() {
    if (logs == null) {
      Path folder = directory.resolve("logs");
      logs =
          pace == TimeMode.REAL_TIME
              ? JournalFactory.forEmulation(folder)
              : JournalFactory.forSimulation(folder);
    }
    JournalFactory opened = logs;
    return robot -> opened.newJournal();
  }

  @Override
  public void close() {
    if (logs != null) {
      logs.close();
    }
  }
}
