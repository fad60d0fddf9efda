package dev.roost.harness.stress;

import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;

/**
 * Holds a swarm to one invariant, by throwing a {@link Violation}. A checker goes by messages and
 * by the truth, never by what an agent says that it knew.
 */
interface Checker extends SwarmProbe {
  /** The swarm has formed, and mission time starts. */
  default void released(VirtualSwarm swarm) {}

  /** Called every few seconds, all along. */
  default void inspect(VirtualSwarm swarm) {}

  /** The faults have healed, and the swarm has had its time to settle. The link is still lossy. */
  default void recovered(VirtualSwarm swarm) {}

  /**
   * The swarm has then stood on a link that loses nothing, for long enough to have been counted.
   */
  default void rested(VirtualSwarm swarm) {}

  default void finished(VirtualSwarm swarm) {}
}
