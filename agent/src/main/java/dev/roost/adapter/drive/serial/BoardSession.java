package dev.roost.adapter.drive.serial;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.drive.NumberedMoves;
import dev.roost.adapter.drive.NumberedMoves.Numbered;
import dev.roost.adapter.drive.Wanted;
import dev.roost.drive.DriveEvent.Condition;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The agent's side of the protocol on one open port, with no I/O and no clock.
 *
 * <p>Move numbers hold only within a session. Whenever the board may have lost track, the move
 * fails and a new session begins, so no move is ever started twice.
 */
final class BoardSession {
  /** Outlasts a bootloader. Opening the port again resets many boards, which may cure a hang. */
  private static final Duration REOPEN_AFTER = Duration.ofSeconds(5);

  private final MoveTracker tracker;
  private final NumberedMoves moves;
  private final Duration watchdog;
  private long session = newSession();
  private boolean greeted;
  private boolean moving;
  private long heardAtNanos;

  BoardSession(MoveTracker tracker, Duration watchdog, long nowNanos) {
    this.tracker = tracker;
    this.watchdog = watchdog;
    moves = new NumberedMoves(tracker);
    heardAtNanos = nowNanos;
  }

  /** What the board should hear now, however often it has heard it before. */
  List<String> order() {
    if (!greeted) {
      return BoardOrders.hello(session, watchdog);
    }
    Wanted wanted = tracker.wanted().firstMoveOnly();
    List<Numbered> route = moves.give(wanted);
    if (!route.isEmpty()) {
      moving = true;
      return BoardOrders.go(session, route.get(0).number(), route.get(0).move());
    }
    return wanted.charger() == null
        ? BoardOrders.hold(session)
        : BoardOrders.holdAndCharge(session);
  }

  void hear(List<String> frame, long nowNanos) {
    if (!frame.get(0).equals("STATE")) {
      return;
    }
    heardAtNanos = nowNanos;
    BoardState state;
    try {
      state = BoardState.parse(frame);
    } catch (IllegalArgumentException e) {
      startOver(
          "the firmware does not speak version %s of the protocol; see firmware-notes/protocol.md"
              .formatted(BoardOrders.VERSION));
      return;
    }
    if (state.session() == session) {
      greeted = true;
      report(state);
    } else if (greeted) {
      startOver("the board has reset");
    }
  }

  /** Returns whether the port is still worth keeping open. */
  boolean checkSilence(long nowNanos) {
    long silentNanos = nowNanos - heardAtNanos;
    if (greeted && silentNanos > watchdog.toNanos()) {
      startOver("the board has stopped answering");
    }
    return silentNanos < watchdog.plus(REOPEN_AFTER).toNanos();
  }

  boolean mayBeMoving() {
    return moving;
  }

  private void report(BoardState state) {
    moving = state.phase() == BoardState.Phase.MOVING;
    if (state.phase() == BoardState.Phase.ARRIVED) {
      moves.arrived(state.move());
    } else if (state.hasLeft() && state.site().isEmpty()) {
      moves.left(state.move());
    }
    if (state.condition() == Condition.BROKEN) {
      tracker.broken(state.detail());
    }
    // A board stops where it fails, so only its site can show that the robot is at the origin.
    boolean atOrigin =
        moves.current().stream().anyMatch(given -> given.move().from().name().equals(state.site()));
    if (state.phase() == BoardState.Phase.FAILED && (atOrigin || state.site().isEmpty())) {
      moves.failed(state.move(), state.reason(), atOrigin);
    }
    if (!state.site().isEmpty()) {
      tracker.located(state.site());
    }
    tracker.charge(state.chargeLevel(), state.charging());
    tracker.health(state.condition(), state.detail());
  }

  private void startOver(String why) {
    greeted = false;
    session = newSession();
    tracker.broken(why);
  }

  private static long newSession() {
    return ThreadLocalRandom.current().nextLong(1, 1L << 32);
  }
}
