package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** A value made from files, and made again when they change. Thread-safe. */
final class FileBacked<T> implements Supplier<T> {
  private final List<Path> files;
  private final Supplier<T> reader;
  private List<String> contents;
  private T value;

  /** Throws an InputException if the files cannot be used now. */
  FileBacked(List<Path> files, Supplier<T> reader) {
    this.files = files;
    this.reader = reader;
    contents = readContents();
    value = reader.get();
  }

  /** Files that are half replaced, or have been removed, leave the last good value in use. */
  @Override
  public synchronized T get() {
    try {
      List<String> now = readContents();
      if (!now.equals(contents) && !now.contains("")) {
        contents = now;
        value = reader.get();
      }
    } catch (InputException unusable) {
      LoggerFactory.getLogger(Credentials.class)
          .warn("{}; what was read before stays in use", unusable.getMessage());
    }
    return value;
  }

  /** A pipe can be read only once, so it counts as empty. */
  private List<String> readContents() {
    return files.stream()
        .map(
            file ->
                Files.isRegularFile(file) && Files.isReadable(file)
                    ? CredentialFiles.text(file)
                    : "")
        .toList();
  }
}
