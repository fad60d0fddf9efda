package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.mission.Mission;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The operator's view of a virtual swarm: each site's latest census. It passes all on to a probe.
 */
final class PublishedCensuses implements SwarmProbe {
  private final Mission mission;
  private final SwarmProbe next;

  // By place.
  private final Census[] latest;
  private final double[] publishedAt;

  /** How many robots the ledger had when it was last agreed, if the swarm has one. */
  private OptionalInt inLedger = OptionalInt.empty();

  PublishedCensuses(Mission mission, SwarmProbe next) {
    this.mission = mission;
    this.next = next;
    latest = new Census[mission.graph().size()];
    Arrays.fill(latest, Census.getDefaultInstance());
    publishedAt = new double[latest.length];
  }

  Census latest(String site) {
    return latest[mission.graph().indexOf(site)];
  }

  boolean allKnow(int swarmSize) {
    return inLedger.orElse(swarmSize) == swarmSize
        && sites().allMatch(place -> latest[place].getSwarmSize() == swarmSize);
  }

  void report(double seconds, double missionSeconds, GroundTruth truth, RunObserver observer) {
    observer.census(
        missionSeconds,
        sites().mapToDouble(place -> seconds - publishedAt[place]).average().orElse(0),
        sites().map(place -> Math.abs(latest[place].getCount() - truth.count(place))).sum());
  }

  private IntStream sites() {
    return IntStream.range(0, mission.withoutWaypoints().graph().size())
        .map(mission.trips()::placeOf);
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (message.hasCensus() && !message.getCensus().getRollCall()) {
      int place = mission.graph().indexOf(topic.site());
      latest[place] = message.getCensus();
      publishedAt[place] = seconds;
    }
    if (message.hasLedger()
        && message.getLedger().getAgreed() == message.getLedger().getVersion().getSerial()) {
      inLedger = OptionalInt.of(message.getLedger().getSize());
    }
    next.published(seconds, topic, message);
  }

  @Override
  public void delivered(double seconds, String robot, Input.Received message) {
    next.delivered(seconds, robot, message);
  }

  @Override
  public void started(double seconds, String robot, Start start) {
    next.started(seconds, robot, start);
  }

  @Override
  public void ended(double seconds, String robot) {
    next.ended(seconds, robot);
  }

  @Override
  public void saved(double seconds, String robot, RobotMemory memory) {
    next.saved(seconds, robot, memory);
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    next.decided(seconds, robot, site, go);
  }
}
