package dev.roost.drive;

import java.util.function.Consumer;

/**
 * Carries out moves, one at a time.
 *
 * <p>The agent's thread calls every method, and none may block. A drive may report from any thread.
 * The agent times each move, and cancels one that takes too long.
 */
public interface Drive extends AutoCloseable {
  /** Called once, before the first move. */
  void start(Consumer<DriveEvent> events);

  /** Starts the move, and later reports its arrival or failure. */
  void go(Move move);

  /** Stops the move if it is still under way. No report is owed for it. */
  default void cancel(Move move) {}

  /** Stops the robot and releases the drive's resources. It may block briefly. */
  @Override
  default void close() {}
}
