package dev.roost.adapter.drive;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** A drive whose own thread talks to a device, so that nothing the device does blocks the agent. */
public abstract class DeviceDrive implements Drive {
  private static final long CLOSE_MILLIS = 5000;

  protected final MoveTracker tracker = new MoveTracker();

  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::run, "roost-drive");
  private final String waitingFor;

  /** The text finishes "waiting for", which is the drive's health until the device answers. */
  protected DeviceDrive(String waitingFor) {
    this.waitingFor = waitingFor;
  }

  /**
   * Keeps the device on {@link MoveTracker#wanted} until the drive is closed, and then stops it.
   */
  protected abstract void serve() throws InterruptedException;

  @Override
  public void start(Consumer<DriveEvent> events) {
    tracker.start(events, waitingFor);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void go(Move move) {
    tracker.begin(move);
    wake();
  }

  @Override
  public final void follow(List<Move> route) {
    tracker.follow(route);
    wake();
  }

  @Override
  public final void useMission(Mission mission) {
    tracker.useMission(mission);
    wake();
  }

  @Override
  public final void startCharging(Site site) {
    tracker.chargeAt(site);
    wake();
  }

  @Override
  public final void stopCharging() {
    tracker.chargeAt(null);
    wake();
  }

  @Override
  public final void cancel(Move move) {
    tracker.cancel(move);
    wake();
  }

  @Override
  public final void close() {
    tracker.stop();
    closed.countDown();
    wake();
    try {
      thread.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  protected final boolean isClosed() {
    return closed.getCount() == 0;
  }

  protected final void wake() {
    news.release();
  }

  /** Waits this long, or until {@link #wake}. */
  protected final void awaitNews(long millis) throws InterruptedException {
    if (news.tryAcquire(millis, MILLISECONDS)) {
      news.drainPermits();
    }
  }

  /** Waits this long, and says whether to try again: false as soon as the drive is closed. */
  protected final boolean backOff(long millis) throws InterruptedException {
    return !closed.await(millis, MILLISECONDS);
  }

  private void run() {
    try {
      serve();
    } catch (InterruptedException | RuntimeException | LinkageError e) {
      LoggerFactory.getLogger(DeviceDrive.class).error("the drive has ended", e);
      tracker.broken("the drive has ended; restart the agent");
    }
  }
}
