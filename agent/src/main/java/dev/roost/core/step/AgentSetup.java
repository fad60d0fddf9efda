package dev.roost.core.step;

import com.google.protobuf.ByteString;
import dev.roost.RoostVersion;

/**
 * What an agent is told at its start.
 *
 * @param boot tells this start from every other; it must be new even if the seed is not
 * @param seed of all the agent's randomness
 * @param operatorKey an X.509-encoded Ed25519 key that must have signed every revision and control,
 *     or empty to take them unsigned
 * @param moveTimeoutSeconds allowed for a move on top of twice its travel time
 * @param hasDisk whether its memory is saved, and each save is answered
 * @param version of the software, which a replay must repeat whatever its own is
 */
public record AgentSetup(
    String id,
    long boot,
    long seed,
    RobotMemory memory,
    ByteString operatorKey,
    double moveTimeoutSeconds,
    boolean hasDisk,
    String version) {
  public static final double DEFAULT_MOVE_TIMEOUT_SECONDS = 120;

  public AgentSetup(String id, long boot, long seed, RobotMemory memory) {
    this(id, boot, seed, memory, ByteString.EMPTY, DEFAULT_MOVE_TIMEOUT_SECONDS);
  }

  public AgentSetup(
      String id,
      long boot,
      long seed,
      RobotMemory memory,
      ByteString operatorKey,
      double moveTimeoutSeconds) {
    this(id, boot, seed, memory, operatorKey, moveTimeoutSeconds, false, RoostVersion.TEXT);
  }

  public AgentSetup withDisk(boolean saves) {
    return new AgentSetup(id, boot, seed, memory, operatorKey, moveTimeoutSeconds, saves, version);
  }
}
