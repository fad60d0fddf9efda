package dev.roost.adapter.drive.serial;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.roost.InputException;
import dev.roost.adapter.drive.DeviceDrive;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Repeats the wanted order to a board, on one thread that owns the port and reopens it. */
public final class SerialDrive extends DeviceDrive {
  private static final long ANSWER_NANOS = MILLISECONDS.toNanos(100);
  private static final long MOVING_PAUSE_MILLIS = 100;
  private static final long RESTING_PAUSE_MILLIS = 300;
  private static final long RETRY_MILLIS = 500;
  private static final long LIBRARY_RETRY_MILLIS = 5000;
  private static final long PARTING_MILLIS = 2000;

  private final Path device;
  private final int baud;
  private final Duration watchdog;

  /**
   * Makes a drive for the device, whose file name may be a glob.
   *
   * @param watchdog how long either side goes on without hearing the other
   * @param sites only to refuse now those that the protocol cannot carry
   */
  public SerialDrive(Path device, int baud, Duration watchdog, List<Site> sites) {
    super("the board at " + device);
    for (Site site : sites) {
      BoardOrders.objection(site)
          .ifPresent(
              objection -> {
                throw new InputException(objection);
              });
    }
    try {
      device.getFileSystem().getPathMatcher("glob:" + device.getFileName());
    } catch (PatternSyntaxException e) {
      throw new InputException(device + " has an unmatched bracket; correct the device's name", e);
    }
    this.device = device;
    this.baud = baud;
    this.watchdog = watchdog;
  }

  @Override
  public void go(Move move) {
    BoardOrders.objection(move.from())
        .or(() -> BoardOrders.objection(move.to()))
        .ifPresentOrElse(why -> tracker.refuse(move, why), () -> super.go(move));
  }

  @Override
  protected void serve() throws InterruptedException {
    if (!awaitLibrary()) {
      return;
    }
    do {
      try (FramedPort port = FramedPort.open(device, baud)) {
        converse(port);
      } catch (IOException e) {
        tracker.broken(String.valueOf(e.getMessage()));
      }
    } while (backOff(RETRY_MILLIS));
  }

  /** Returns false if the drive was closed first. */
  private boolean awaitLibrary() throws InterruptedException {
    do {
      try {
        // The motors must get their stop before the library unloads itself.
        NativeLibrary.load(this::close);
        return true;
      } catch (IOException e) {
        tracker.broken(String.valueOf(e.getMessage()));
      }
    } while (backOff(LIBRARY_RETRY_MILLIS));
    return false;
  }

  private void converse(FramedPort port) throws IOException, InterruptedException {
    BoardSession session = new BoardSession(tracker, watchdog, System.nanoTime());
    while (!isClosed()) {
      boolean answered = exchange(port, session);
      if (!session.checkSilence(System.nanoTime())) {
        throw new IOException(
            "nothing answers on %s at %s baud; check the firmware, the baud rate and the wiring"
                .formatted(device, baud));
      }
      if (answered) {
        awaitNews(session.mayBeMoving() ? MOVING_PAUSE_MILLIS : RESTING_PAUSE_MILLIS);
      }
    }
    long endNanos = System.nanoTime() + MILLISECONDS.toNanos(PARTING_MILLIS);
    while (session.mayBeMoving() && System.nanoTime() - endNanos < 0) {
      exchange(port, session);
    }
  }

  /** Sends the order, and says whether a frame came back in time. */
  private static boolean exchange(FramedPort port, BoardSession session) throws IOException {
    port.offer(session.order());
    long sentAtNanos = System.nanoTime();
    List<List<String>> frames;
    do {
      frames = port.read();
    } while (frames.isEmpty() && System.nanoTime() - sentAtNanos < ANSWER_NANOS);
    frames.forEach(frame -> session.hear(frame, System.nanoTime()));
    return !frames.isEmpty();
  }
}
