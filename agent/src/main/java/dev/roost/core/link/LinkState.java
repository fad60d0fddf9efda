package dev.roost.core.link;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Alert;
import dev.roost.proto.Presence;

/** Whether the robot is connected, is heard, and is the only one with its id. */
public final class LinkState {
  private static final long SLOW_ECHO = 2 * SECOND;

  private final Endpoint self;
  private final Alerts alerts;
  private final DuplicateIdDetector duplicates = new DuplicateIdDetector();
  private boolean open;
  private int session;
  private boolean standingDown;
  private long dropped;

  public LinkState(Endpoint self, Alerts alerts) {
    this.self = self;
    this.alerts = alerts;
  }

  public void opened(int newSession) {
    open = true;
    session = newSession;
  }

  public void closed() {
    open = false;
  }

  public boolean isOpen() {
    return open;
  }

  public int session() {
    return session;
  }

  /** So many more messages could not be used. */
  public void drop(int messages) {
    dropped += messages;
  }

  public long dropped() {
    return dropped;
  }

  /** Takes in a presence under this robot's id that is of another boot. */
  public void hearNamesake(long now, Presence presence) {
    duplicates.hear(now, presence, self);
  }

  /** Decides whether the robot stands down for another with its id, until the next step. */
  public void advance(long now) {
    standingDown = duplicates.mustStandDown(now);
  }

  public boolean isStandingDown() {
    return standingDown;
  }

  /** Whether messages go both ways, and the robot may speak. */
  public boolean isActive(long now) {
    return self.link().heard(now) && !standingDown;
  }

  public void reviewAlerts(long now) {
    alerts.set(
        Alert.ALERT_UNHEARD,
        open && now >= self.link().unheardAt(),
        "its own messages do not come back, so it holds; check that the broker's access list lets"
            + " this id publish and subscribe");
    alerts.set(
        Alert.ALERT_SLOW_LINK,
        self.link().delay() > (alerts.stands(Alert.ALERT_SLOW_LINK) ? SLOW_ECHO / 2 : SLOW_ECHO),
        "messages take over 2 s to come back; the broker or the network is overloaded");
    alerts.set(
        Alert.ALERT_DUPLICATE_ID,
        duplicates.hasDuplicate(now),
        duplicates.mustStandDown(now)
            ? "another robot has the same id, so this one stands down; give each its own id"
            : "another robot has the same id, and stands down; give each its own id");
  }

  public void sync(SnapshotCodec state) {
    duplicates.sync(state);
    open = state.sync(open);
    session = state.sync(session);
    standingDown = state.sync(standingDown);
    dropped = state.sync(dropped);
  }
}
