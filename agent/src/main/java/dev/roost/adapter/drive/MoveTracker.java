package dev.roost.adapter.drive;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Failed;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.Move;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stands between an agent and a device whose reports may be late or repeated, and passes on only
 * what is news. A drive keeps its device on {@link #wanted}, so it needs no queue of orders.
 *
 * <p>Thread-safe. It reports with its lock held, which keeps the reports in order.
 */
public final class MoveTracker {
  private static final Logger LOG = LoggerFactory.getLogger(MoveTracker.class);
  private static final int MAX_TEXT_CHARS = 240;

  private Consumer<DriveEvent> events = event -> {};
  private Health health = new Health(Condition.READY, "");
  private boolean stopped;
  private @Nullable Move wanted;
  private @Nullable Move abandoned;
  private @Nullable String believedSite;

  /** Until the device has answered, the robot must not be given moves. */
  public synchronized void start(Consumer<DriveEvent> events, String waitingFor) {
    this.events = events;
    health = new Health(Condition.BROKEN, shorten("waiting for " + waitingFor));
    events.accept(health);
  }

  /** Reports nothing more, and wants the robot to stand. */
  public synchronized void stop() {
    stopped = true;
    events = event -> {};
    wanted = null;
  }

  /** The move that the device should be making, or null if it should stand. */
  public synchronized @Nullable Move wanted() {
    return wanted;
  }

  public synchronized void begin(Move move) {
    abandon();
    wanted = move;
    believedSite = move.from().name();
    if (health.condition() == Condition.BROKEN) {
      failed(move.number(), health.detail());
    }
  }

  /** Fails a move that the device must never see. */
  public synchronized void refuse(Move move, String reason) {
    begin(move);
    failed(move.number(), reason);
  }

  public synchronized void cancel(Move move) {
    if (move.equals(wanted)) {
      abandon();
    }
  }

  public synchronized void arrived(long move) {
    if (wanted != null && wanted.number() == move) {
      believedSite = wanted.to().name();
      wanted = null;
      abandoned = null;
      events.accept(new Arrived(move));
    } else if (abandoned != null && abandoned.number() == move) {
      // The order to stop came too late. The agent counts the robot at the origin.
      String destination = abandoned.to().name();
      abandoned = null;
      located(destination);
    }
  }

  public synchronized void failed(long move, String reason) {
    if (wanted != null && wanted.number() == move) {
      abandon();
      events.accept(new Failed(move, shorten(reason)));
    }
  }

  /** A move's origin is no news, since the device may have said so just before it got the move. */
  public synchronized void located(String site) {
    if (wanted != null && wanted.to().name().equals(site)) {
      arrived(wanted.number());
    } else if (!site.equals(believedSite)) {
      believedSite = site;
      abandon();
      events.accept(new Located(site));
    }
  }

  /** A broken drive fails its move. With a low battery, the robot still finishes it. */
  public synchronized void health(Condition condition, String detail) {
    if (condition == Condition.BROKEN && wanted != null) {
      failed(wanted.number(), detail);
    }
    Health next = new Health(condition, condition == Condition.READY ? "" : shorten(detail));
    // A battery's detail may change with every reading.
    boolean stillLow = condition == Condition.LOW_BATTERY && health.condition() == condition;
    if (stopped || next.equals(health) || stillLow) {
      return;
    }
    // The agent logs an alert when it is raised, but not when its cause changes.
    if (condition == health.condition()) {
      LOG.warn("the drive is out of service: {}", next.detail());
    }
    health = next;
    events.accept(next);
  }

  public void broken(String detail) {
    health(Condition.BROKEN, detail);
  }

  private void abandon() {
    if (wanted != null) {
      abandoned = wanted;
      wanted = null;
    }
  }

  /** A device's text goes into logs and messages, so it is kept to one short line. */
  public static String shorten(String text) {
    String head = text.length() > MAX_TEXT_CHARS ? text.substring(0, MAX_TEXT_CHARS) + "…" : text;
    return head.replaceAll("\\p{Cc}", " ");
  }
}
