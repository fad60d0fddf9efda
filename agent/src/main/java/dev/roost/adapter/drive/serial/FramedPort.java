package dev.roost.adapter.drive.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An open serial port, 8N1, that carries frames. Its exceptions' messages are written for the user.
 */
final class FramedPort implements AutoCloseable {
  /** The shortest that a terminal offers. */
  private static final int READ_TIMEOUT_MILLIS = 100;

  private static final int EPERM = 1;
  private static final int EAGAIN = 11;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;
  private static final int EISDIR = 21;
  private static final int ENOTTY = 25;

  private final SerialPort port;
  private final Path path;
  private final Frames frames = new Frames();
  private final byte[] buffer = new byte[4096];

  private FramedPort(SerialPort port, Path path) {
    this.port = port;
    this.path = path;
  }

  /** Resolves the pattern and its links afresh, since a replugged device may have a new path. */
  static FramedPort open(Path pattern, int baud) throws IOException {
    Path path = find(pattern);
    SerialPort port;
    try {
      port = SerialPort.getCommPort(path.toRealPath().toString());
    } catch (SerialPortInvalidPortException | NoSuchFileException e) {
      throw new IOException(missing(pattern), e);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
    if (!port.openPort()) {
      throw new IOException("cannot open " + path + ": " + explain(port.getLastErrorCode()));
    }
    return new FramedPort(port, path);
  }

  /** Waits a little for bytes, and returns the frames that they complete. */
  List<List<String>> read() throws IOException {
    int count = checked(port.readBytes(buffer, buffer.length));
    List<List<String>> complete = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      frames.accept(buffer[i]).ifPresent(complete::add);
    }
    return complete;
  }

  /** Drops the frame while the last is still unsent: a hung USB device would block the write. */
  void offer(List<String> fields) throws IOException {
    if (port.bytesAwaitingWrite() <= 0) {
      byte[] frame = Frames.encode(fields);
      checked(port.writeBytes(frame, frame.length));
    }
  }

  @Override
  public void close() {
    port.closePort();
  }

  // jSerialComm goes on saying isOpen() after the device has gone.
  private int checked(int count) throws IOException {
    if (count < 0) {
      throw new IOException(path + " was unplugged");
    }
    return count;
  }

  private static Path find(Path pattern) throws IOException {
    Path directory = pattern.getParent();
    if (Files.exists(pattern) || directory == null) {
      return pattern;
    }
    List<Path> matches = new ArrayList<>();
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(directory, pattern.getFileName().toString())) {
      found.forEach(matches::add);
    } catch (IOException e) {
      throw new IOException(missing(pattern), e);
    }
    matches.removeIf(link -> !Files.exists(link));
    if (matches.isEmpty()) {
      throw new IOException(missing(pattern));
    }
    // Trying each in turn would write to devices that are not ours, such as a lidar.
    if (matches.size() > 1) {
      throw new IOException(
          "%s matches %s devices; name one from /dev/serial/by-id"
              .formatted(pattern, matches.size()));
    }
    return matches.get(0);
  }

  private static String missing(Path pattern) {
    return "there is no " + pattern + "; plug the board in, or look in /dev/serial/by-id";
  }

  private static String explain(int errno) {
    return switch (errno) {
      case EACCES -> "permission denied; add this user to the device's group, usually dialout";
      case EPERM -> "not permitted; under systemd, add its kind to the unit's DeviceAllow";
      case EAGAIN, EBUSY -> "another program has it open; close that one";
      case EISDIR, ENOTTY -> "it is not a serial port; look in /dev/serial/by-id";
      default -> "system error " + errno + "; check the device and the baud rate";
    };
  }
}
