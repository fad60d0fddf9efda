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
 * @param chargeLevel from 0 to 1; NaN if the board does not say
 * @param hasLeft whether the body has got clear of that move's origin
 */
record BoardState(
    long session,
    long move,
    Phase phase,
    String reason,
    Condition condition,
    String detail,
    String site,
    double chargeLevel,
    boolean charging,
    boolean hasLeft) {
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
    // The charge is optional, and an older firmware may keep something else in its place.
    boolean hasCharge =
        fields.size() >= FIELDS + 2
            && fields.get(9).matches("\\d\\d?|100")
            && fields.get(10).matches("charging|discharging");
    return new BoardState(
        Long.parseLong(fields.get(2)),
        Long.parseLong(fields.get(3)),
        Phase.valueOf(fields.get(4).toUpperCase(Locale.ROOT)),
        fields.get(5),
        Condition.valueOf(fields.get(6).toUpperCase(Locale.ROOT)),
        fields.get(7),
        fields.get(8),
        hasCharge ? Integer.parseInt(fields.get(9)) / 100.0 : Double.NaN,
        hasCharge && fields.get(10).equals("charging"),
        fields.size() >= FIELDS + 3 && fields.get(11).equals("left"));
  }
}
