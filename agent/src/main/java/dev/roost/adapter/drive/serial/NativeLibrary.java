package dev.roost.adapter.drive.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.roost.RunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Loads jSerialComm's native code from a private directory.
 *
 * <p>Left to itself, jSerialComm unpacks a world-writable file under a fixed name in /tmp, and
 * loads whatever it finds there the next time. A hardened system may also forbid code in /tmp.
 */
final class NativeLibrary {
  private static final String TMPDIR = "java.io.tmpdir";

  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    String tmpdir = System.getProperty(TMPDIR);
    // Set by systemd, as a list, to where the service may write.
    String state = System.getenv("STATE_DIRECTORY");
    Path parent = Path.of(state == null ? tmpdir : state.split(":", 2)[0]);
    try {
      Path directory = Files.createTempDirectory(parent, "roost-serial-");
      try {
        // jSerialComm reads the property once, as its class loads, and has no setting of its own.
        System.setProperty(TMPDIR, directory.toString());
        loaded = !SerialPort.getVersion().isEmpty();
      } finally {
        System.setProperty(TMPDIR, tmpdir);
        delete(directory);
      }
    } catch (IOException | LinkageError e) {
      throw new RunException(
          "cannot load the serial library from %s; set STATE_DIRECTORY to a directory where this user may write and run code"
              .formatted(parent),
          e);
    }
  }

  /** A loaded library needs its file no more. Windows refuses, and keeps it. */
  private static void delete(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
