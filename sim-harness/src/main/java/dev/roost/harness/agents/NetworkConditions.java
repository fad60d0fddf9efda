package dev.roost.harness.agents;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Fault.Direction;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of the network: the link's own faults, and the noise and splits in force. */
final class NetworkConditions {
  private final List<Fault.Noise> noises = new ArrayList<>();
  private final List<Partition> partitions = new ArrayList<>();
  private final List<String> deadZones = new ArrayList<>();
  private final Mission floor;
  private Fault.Noise noise;

  /** The operator and the broker's own messages are outside every group. */
  record Partition(Set<VirtualRobot> group, Direction blocked) {}

  NetworkConditions(LinkSettings link, Mission floor) {
    this.floor = floor;
    noise = new Fault.Noise(link.loss(), 0, link.delaySeconds(), 0);
    noises.add(noise);
  }

  /** All noises together. */
  Fault.Noise noise() {
    return noise;
  }

  /** Returns what ends it. */
  Runnable add(Fault.Noise more) {
    noises.add(more);
    combine();
    return () -> {
      noises.remove(noises.lastIndexOf(more));
      combine();
    };
  }

  /** Returns what ends it. */
  Runnable add(Partition partition) {
    partitions.add(partition);
    return () -> partitions.remove(partition);
  }

  /** Returns what ends it. */
  Runnable stopZone(String zone) {
    deadZones.add(zone);
    return () -> deadZones.remove(zone);
  }

  /** Whether the broker that carries this site's topics is down, while the others may be up. */
  boolean isBrokerDown(String site) {
    int place = deadZones.isEmpty() ? -1 : floor.graph().indexOf(site);
    return place >= 0 && deadZones.contains(floor.sites().get(place).zone());
  }

  void endLinkLoss() {
    noises.set(0, new Fault.Noise(0, 0, noises.get(0).delaySeconds(), 0));
    combine();
  }

  boolean separates(@Nullable VirtualRobot sender, VirtualRobot receiver) {
    for (int i = 0; i < partitions.size(); i++) {
      Partition partition = partitions.get(i);
      boolean inward = partition.group.contains(receiver);
      if (inward != (sender != null && partition.group.contains(sender))
          && partition.blocked != (inward ? Direction.OUT : Direction.IN)) {
        return true;
      }
    }
    return false;
  }

  private void combine() {
    noise = noises.stream().reduce(Fault.Noise::plus).orElseThrow();
  }
}
