package dev.roost.harness.stress;

import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;

/**
 * Holds a swarm to one invariant, by throwing a {@link Violation}. A checker goes by messages and
 * by the truth, never by what an agent says that it knew.
 */
interface Checker extends SwarmProbe {
  /** The faults have healed, and the swarm has had its time to settle. */
  default void recovered(VirtualSwarm swarm) {}

  /** It has then been left alone for a while. */
  default void finished(VirtualSwarm swarm) {}
}
