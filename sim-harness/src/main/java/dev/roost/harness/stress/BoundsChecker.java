package dev.roost.harness.stress;

import dev.roost.graph.SiteGraph;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import java.util.stream.IntStream;

/** An agent's state depends on the size of the mission and the swarm, not on what has happened. */
record BoundsChecker(Mission mission) implements Checker {
  private static final int BYTES_FIXED = 1000;
  private static final int BYTES_PER_SITE = 600;
  private static final int BYTES_PER_ROBOT = 60;

  /** Mission, control, catch-up, its own echo and its own site's census. */
  private static final int SUBSCRIPTIONS_BESIDES_PEERS = 5;

  @Override
  public void finished(VirtualSwarm swarm) {
    SiteGraph graph = mission.graph();
    // A snapshot holds the first mission and the current one, whose numbers may be longer.
    int allowed =
        BYTES_FIXED
            + 2 * MissionWriter.write(mission).length()
            + BYTES_PER_SITE * graph.size()
            + BYTES_PER_ROBOT * swarm.truth().robots();
    int largest = swarm.largestStateBytes();
    if (largest > allowed) {
      throw new Violation("bounds: an agent holds %d bytes, over %d".formatted(largest, allowed));
    }
    int mostPeers =
        IntStream.range(0, graph.size())
            .map(site -> mission.relayGraph().peers(site).length)
            .max()
            .orElse(0);
    int held = swarm.mostOrdinarySubscriptions();
    if (held > SUBSCRIPTIONS_BESIDES_PEERS + mostPeers) {
      throw new Violation("bounds: a robot that counts nothing has " + held + " subscriptions");
    }
  }
}
