package dev.roost.core;

import com.google.protobuf.ByteString;
import dev.roost.mission.Mission;
import java.util.List;

/** One robot's agent. Not thread-safe. Times are monotonic nanoseconds from any origin. */
@SuppressWarnings("DoNotCallSuggester")
public final class Agent {
  /** Rises whenever the same inputs could give other outputs, or a snapshot changes its layout. */
  public static final int CORE_VERSION = 1;

  public Agent(AgentSetup setup, MissionLoader loader, long nowNanos) {}

  /** An agent that goes on exactly as the one that gave this snapshot. */
  public static Agent restore(ByteString snapshot, MissionLoader loader) {
    throw new UnsupportedOperationException();
  }

  /** Takes one input, and returns what must be done about it. Time never goes back. */
  public List<Output> step(long nowNanos, Input input) {
    throw new UnsupportedOperationException();
  }

  /** When the agent needs its next step, with {@link Input#TICK} if nothing else has happened. */
  public long deadlineNanos() {
    throw new UnsupportedOperationException();
  }

  /** The agent's whole state, its setup and mission included. */
  public ByteString snapshot() {
    throw new UnsupportedOperationException();
  }

  public AgentSetup setup() {
    throw new UnsupportedOperationException();
  }

  public Memory memory() {
    throw new UnsupportedOperationException();
  }

  public Mission mission() {
    throw new UnsupportedOperationException();
  }

  /** Where the robot counts: its site, or its destination while it travels. */
  public String site() {
    throw new UnsupportedOperationException();
  }
}
