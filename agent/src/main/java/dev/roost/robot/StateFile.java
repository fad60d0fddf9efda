package dev.roost.robot;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;

import dev.roost.adapter.log.FileNames;
import dev.roost.core.wire.Wire;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** One robot's state file. A power cut leaves either the old state or the new. */
final class StateFile {
  private static final int MAX_BYTES = 2 * Wire.MAX_MISSION_BYTES;

  private final Path directory;
  private final String id;
  private final Path path;

  StateFile(Path directory, String id) {
    this.directory = directory.toAbsolutePath();
    this.id = id;
    path = sibling("");
  }

  /** A file that cannot be used is kept under another name, and reported. */
  Optional<SavedState> read(Consumer<String> warnings) {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      return setAside("cannot be read", warnings);
    }
    try {
      return Optional.of(SavedState.decode(bytes));
    } catch (IOException e) {
      return setAside(String.valueOf(e.getMessage()), warnings);
    }
  }

  void write(SavedState state) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path draft = sibling(".new");
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(state.encode());
      out.getFD().sync();
    }
    Files.move(draft, path, ATOMIC_MOVE);
    try (FileChannel entries = FileChannel.open(directory, READ)) {
      entries.force(true);
    } catch (IOException unsupported) {
      // Not every system can sync a directory. The file is whole either way.
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }

  private Optional<SavedState> setAside(String why, Consumer<String> warnings) {
    Path aside = sibling(".unusable");
    for (int copy = 2; Files.exists(aside); copy++) {
      aside = sibling(".unusable-" + copy);
    }
    String kept = path.toFile().renameTo(aside.toFile()) ? "; it is kept as " + aside : "";
    warnings.accept(path + " " + why + ", so the robot starts from its settings" + kept);
    return Optional.empty();
  }

  private Path sibling(String suffix) {
    return directory.resolve(FileNames.of(id, ".state" + suffix));
  }
}
