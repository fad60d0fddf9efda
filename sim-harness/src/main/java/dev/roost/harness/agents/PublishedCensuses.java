package dev.roost.harness.agents;

import dev.roost.core.Input;
import dev.roost.core.Output;
import dev.roost.core.wire.Topic;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.util.Arrays;

/**
 * The operator's view of a virtual swarm: each site's latest census. It passes all on to a probe.
 */
final class PublishedCensuses implements SwarmProbe {
  private final SiteGraph graph;
  private final SwarmProbe next;
  private final Census[] latest;
  private final double[] publishedAt;

  PublishedCensuses(SiteGraph graph, SwarmProbe next) {
    this.graph = graph;
    this.next = next;
    latest = new Census[graph.size()];
    Arrays.fill(latest, Census.getDefaultInstance());
    publishedAt = new double[graph.size()];
  }

  boolean allKnow(int swarmSize) {
    return Arrays.stream(latest).allMatch(census -> census.getSwarmSize() == swarmSize);
  }

  /** Whether every counter has taken these orders. */
  boolean allFollow(long revision, long epoch) {
    return Arrays.stream(latest)
        .map(Census::getOrders)
        .allMatch(
            (Orders orders) -> orders.getRevision() == revision && orders.getEpoch() == epoch);
  }

  void report(double seconds, double missionSeconds, GroundTruth truth, RunObserver observer) {
    double ages = 0;
    int error = 0;
    for (int site = 0; site < latest.length; site++) {
      ages += seconds - publishedAt[site];
      error += Math.abs(latest[site].getCount() - truth.count(site));
    }
    observer.census(missionSeconds, ages / latest.length, error);
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (message.hasCensus() && !message.getCensus().getRollCall()) {
      int site = graph.indexOf(topic.site());
      latest[site] = message.getCensus();
      publishedAt[site] = seconds;
    }
    next.published(seconds, topic, message);
  }

  @Override
  public void delivered(double seconds, String robot, Input.Received message) {
    next.delivered(seconds, robot, message);
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    next.decided(seconds, robot, site, go);
  }
}
