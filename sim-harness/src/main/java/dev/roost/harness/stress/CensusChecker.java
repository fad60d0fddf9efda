package dev.roost.harness.stress;

import dev.roost.core.wire.Topic;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.run.GroundTruth;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * After healing, every census is true, and each site has one counter, which is one of its own
 * robots if it has any.
 */
final class CensusChecker implements Checker {
  private final SiteGraph graph;
  private final Map<String, String> counters = new HashMap<>();
  private @Nullable GroundTruth truth;

  CensusChecker(SiteGraph graph) {
    this.graph = graph;
  }

  @Override
  public void rested(VirtualSwarm swarm) {
    truth = swarm.truth();
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (truth == null || !message.hasCensus()) {
      return;
    }
    Census census = message.getCensus();
    int count = truth.count(graph.indexOf(topic.site()));
    String first = counters.computeIfAbsent(topic.site(), site -> topic.robot());
    if (!first.equals(topic.robot())) {
      throw violation(topic, "is also counted by " + first);
    } else if (census.getRollCall()) {
      throw violation(topic, "is still in a roll call");
    } else if (census.getCount() != count) {
      throw violation(topic, "has %d robots, not %d".formatted(count, census.getCount()));
    } else if (census.getSwarmSize() != truth.robots()) {
      throw violation(
          topic, "is in a swarm of %d, not %d".formatted(truth.robots(), census.getSwarmSize()));
    } else if (count > 0 && census.getDistance() > 0) {
      throw violation(topic, "has robots but is counted from elsewhere");
    }
  }

  @Override
  public void finished(VirtualSwarm swarm) {
    for (String site : swarm.operator().mission().withoutWaypoints().graph().sites()) {
      if (swarm.truth().robots() > 0 && !counters.containsKey(site)) {
        throw new Violation("census: nobody counts " + site);
      }
    }
  }

  private static Violation violation(Topic topic, String finding) {
    return new Violation(
        "census: %s, as counted by %s, %s".formatted(topic.site(), topic.robot(), finding));
  }
}
