package dev.roost.adapter.drive.serial;

import dev.roost.adapter.drive.ScriptedDevice;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The reference firmware, compiled for this machine or simulated, at the far end of a socat cable.
 */
final class FirmwareBench implements AutoCloseable {
  private final Path directory;
  private final ScriptedDevice board;
  private ChildProcess cable;
  private Path device;

  /** The program gets the far end of the cable as its last argument. */
  FirmwareBench(List<Path> program, Path directory) throws IOException {
    this.directory = directory;
    plugIn("ttyACM0");
    Stream<Path> command = Stream.concat(program.stream(), Stream.of(directory.resolve("board")));
    board = new ScriptedDevice(directory, command.map(Path::toString).toArray(String[]::new));
  }

  static Path compile(Path directory) {
    String checks = "CFLAGS=-fsanitize=undefined -fno-sanitize-recover";
    ChildProcess.run("make", "-C", Checkout.path("firmware-notes"), "OUT=" + directory, checks);
    return directory.resolve("board");
  }

  Path device() {
    return device;
  }

  void plugIn(String name) {
    device = directory.resolve(name);
    Path farEnd = directory.resolve("board");
    cable = ChildProcess.start("socat", "PTY,rawer,link=" + device, "PTY,rawer,link=" + farEnd);
    ScriptedDevice.until(() -> Files.exists(device) && Files.exists(farEnd));
  }

  /** The board has its own power, and runs on. */
  void unplug() {
    cable.terminate();
    cable.close();
  }

  /** Gives the board one of its commands, and waits until it has taken effect. */
  void play(String command) throws IOException {
    board.play(command);
  }

  int count(String line) {
    return board.lines(line).size();
  }

  /** Every start and stop of the motors so far. */
  List<String> motors() {
    return board.lines("motors");
  }

  void awaitMotorEvents(int count) {
    board.awaitLines("motors", count);
  }

  @Override
  public void close() throws IOException {
    board.close();
    unplug();
  }
}
