package dev.roost.adapter.drive.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads jSerialComm's native code from a private directory.
 *
 * <p>Left to itself, jSerialComm unpacks a world-writable file under a fixed name in /tmp, and
 * loads whatever it finds there the next time. A hardened system may also forbid code in /tmp.
 */
final class NativeLibrary {
  private static final String TMPDIR = "java.io.tmpdir";

  /** More than the library takes on Linux, for any processor. */
  private static final int TRIAL_BYTES = 128 << 10;

  private static boolean loaded;

  private NativeLibrary() {}

  /**
   * Loads the code unless that is done. It may be called again after an exception.
   *
   * @param beforeUnloading run at exit, while the ports still work
   */
  static synchronized void load(Runnable beforeUnloading) throws IOException {
    List<String> parents = parents();
    loaded = loaded || parents.stream().map(Path::of).anyMatch(NativeLibrary::loadBelow);
    if (!loaded) {
      throw new IOException(
          "cannot unpack the serial library in %s; make room, or set STATE_DIRECTORY to where this user may write and run code"
              .formatted(String.join(" or ", parents)));
    }
    SerialPort.addShutdownHook(new Thread(beforeUnloading));
  }

  private static List<String> parents() {
    List<String> parents = new ArrayList<>();
    // Set by systemd, as a list, to where the service may write.
    String state = System.getenv("STATE_DIRECTORY");
    if (state != null) {
      parents.add(state.split(":", 2)[0]);
    }
    parents.add(System.getProperty(TMPDIR));
    // It is in memory, so it works when the card that holds the others is full or read-only.
    parents.add("/dev/shm");
    return parents;
  }

  private static boolean loadBelow(Path parent) {
    String tmpdir = System.getProperty(TMPDIR);
    try {
      Path directory = Files.createTempDirectory(parent, "roost-serial-");
      try {
        if (!takesCode(directory)) {
          return false;
        }
        // jSerialComm reads the property once, as its class loads, and has no setting of its own.
        System.setProperty(TMPDIR, directory.toString());
        return !SerialPort.getVersion().isEmpty();
      } finally {
        System.setProperty(TMPDIR, tmpdir);
        delete(directory);
      }
    } catch (IOException unusable) {
      return false;
    }
  }

  /** A class that has failed to load stays so, which is why each directory is tried out first. */
  private static boolean takesCode(Path directory) throws IOException {
    Path trial = Files.createFile(directory.resolve("trial"));
    if (!trial.toFile().setExecutable(true) || !Files.isExecutable(trial)) {
      return false;
    }
    Files.delete(Files.write(trial, new byte[TRIAL_BYTES]));
    return true;
  }

  /** A loaded library needs its file no more. Windows refuses, and keeps it. */
  private static void delete(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
