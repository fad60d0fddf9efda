package dev.roost.harness.run;

/** What a robot's body does during a move. */
public enum BodyChange {
  /** It begins a move that its agent wants, or takes it up again after a halt. */
  SET_OUT,
  /** It begins a move that no agent follows. */
  DROVE_ON,
  /** It goes on with a move that its agent no longer follows. */
  UNATTENDED,
  /** It is clear of the origin. */
  CLEARED,
  ARRIVED,
  /** It has stopped on the edge. */
  HALTED,
  /** It has begun to drive back into the origin. */
  TURNED_BACK,
  /** It stands in the origin again. */
  RETURNED,
  /** It waits at the very start of the edge, and backs into the origin only when that has room. */
  FELL_BACK
}
