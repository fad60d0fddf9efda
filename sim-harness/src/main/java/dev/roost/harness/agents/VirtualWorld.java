package dev.roost.harness.agents;

import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.harness.run.GroundTruth;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/** What the robots of one run have around them. None of it reaches an agent but by its inputs. */
record VirtualWorld(
    AgentsModel model,
    FloorFaults floor,
    VirtualTime time,
    NetworkConditions network,
    VirtualBroker broker,
    SplittableRandom random,
    SwarmProbe probe,
    GroundTruth truth,
    LongSupplier releasedAt,
    int setUpHash) {

  /** The floor as it truly is, whatever revision the robots follow. */
  SiteGraph graph() {
    return model.mission().graph();
  }

  /**
   * Logs go by boots, which must differ between runs that share only their seed. Elections go by
   * the high bits, so how a mission is spelled does not change its run.
   */
  long drawBoot() {
    return random.nextLong() ^ Integer.toUnsignedLong(setUpHash);
  }

  double missionSeconds() {
    return Timing.seconds(Math.max(0, time.now() - releasedAt.getAsLong()));
  }
}
