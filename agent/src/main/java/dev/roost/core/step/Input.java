package dev.roost.core.step;

import dev.roost.core.wire.Topic;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;

/** All that can happen to an agent. With their times, inputs fix everything that it does. */
public sealed interface Input {
  Input TICK = new Tick();

  /** Time has passed; due at the agent's deadline. */
  record Tick() implements Input {}

  /**
   * The transport has a new connection, with no subscriptions.
   *
   * @param session the one in this connection's last will, higher than any before
   */
  record Connected(int session) implements Input {}

  /** The transport has lost its connection and all its subscriptions. */
  record Disconnected() implements Input {}

  /** A message that passed {@link dev.roost.core.wire.Wire#decode}. */
  record Received(Topic topic, Envelope message) implements Input {}

  /** Messages that did not pass, or found the inbox full. */
  record Dropped(int count) implements Input {}

  /** The drive has news. */
  record Drove(DriveEvent event) implements Input {}

  /** The memory that was given with this receipt is on the disk. */
  record Saved(long receipt) implements Input {}

  /**
   * The disk has refused the latest memory. It is tried again, and {@link Saved} may yet follow.
   */
  record SaveFailed() implements Input {}

  /** An adapter, such as the log, raises or clears an alert for the robot to report. */
  record Trouble(Alert alert, boolean raised, String detail) implements Input {}

  /** The agent is shutting down. No input follows. */
  record Stop() implements Input {}
}
