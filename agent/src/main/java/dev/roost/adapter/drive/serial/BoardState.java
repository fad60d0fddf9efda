package dev.roost.adapter.drive.serial;

import dev.roost.drive.DriveEvent.Condition;
import java.util.List;
import java.util.Locale;

/**
 * A board's answer to any order.
 *
 * @param session 0 after a reset
 * @param move the last that it got in this session, or 0
 * @param site empty if the board does not know where it is
 */
record BoardState(
    long session,
    long move,
    Phase phase,
    String reason,
    Condition condition,
    String detail,
    String site) {
  private static final int FIELDS = 9;

  enum Phase {
    IDLE,
    MOVING,
    ARRIVED,
    FAILED
  }

  /** Reads a STATE frame, or throws IllegalArgumentException. */
  static BoardState parse(List<String> fields) {
    if (fields.size() < FIELDS || !fields.get(1).equals(BoardOrders.VERSION)) {
      throw new IllegalArgumentException();
    }
    return new BoardState(
        Long.parseLong(fields.get(2)),
        Long.parseLong(fields.get(3)),
        Phase.valueOf(fields.get(4).toUpperCase(Locale.ROOT)),
        fields.get(5),
        Condition.valueOf(fields.get(6).toUpperCase(Locale.ROOT)),
        fields.get(7),
        fields.get(8));
  }
}
