package dev.roost.harness.stress;

import dev.roost.graph.SiteGraph;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;

/** An agent's state depends on the size of the mission and the swarm, not on what has happened. */
record BoundsChecker(Mission mission, boolean listensToNeighbours) implements Checker {
  private static final int BYTES_FIXED = 2000;

  /**
   * The ledger as it is, as it was saved, as it was read at the start, and as the keeper has it.
   */
  private static final int BYTES_PER_HOLDING = 600;

  private static final int BYTES_PER_SITE = 1000;
  private static final int BYTES_PER_ROBOT_AND_SITE = 70;

  /**
   * Mission, control, catch-up, its own echo, its own site's census, and a successor's goodbyes.
   */
  private static final int SUBSCRIPTIONS_BESIDES_PEERS = 6;

  @Override
  public void inspect(VirtualSwarm swarm) {
    SiteGraph graph = mission.graph();
    // A snapshot holds the first mission and the current one, whose numbers may be longer. Each
    // roster remembers for a while every robot that has left or said goodbye.
    boolean hasLedger = mission.needsLedger();
    int allowed =
        BYTES_FIXED
            + (hasLedger ? BYTES_PER_HOLDING * swarm.robotsEver() : 0)
            + 2 * MissionWriter.write(mission).length()
            + BYTES_PER_SITE * graph.size()
            + BYTES_PER_ROBOT_AND_SITE * swarm.robotsEver() * graph.size();
    int largest = swarm.largestStateBytes();
    if (largest > allowed) {
      throw new Violation("bounds: an agent holds %d bytes, over %d".formatted(largest, allowed));
    }
    // Under settle only release 0.1 listens to neighbours. A revision can make any two sites those.
    int mostPeers = listensToNeighbours ? graph.size() - 1 : 0;
    int held = swarm.mostOrdinarySubscriptions();
    // The ledger, and for its keeper the claims.
    if (held > SUBSCRIPTIONS_BESIDES_PEERS + mostPeers + (hasLedger ? 2 : 0)) {
      throw new Violation("bounds: a robot that counts nothing has " + held + " subscriptions");
    }
  }
}
