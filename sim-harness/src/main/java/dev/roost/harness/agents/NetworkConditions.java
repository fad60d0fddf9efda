package dev.roost.harness.agents;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Fault.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of the network: the link's own faults, and the noise and splits in force. */
final class NetworkConditions {
  private final List<Fault.Noise> noises = new ArrayList<>();
  private final List<Partition> partitions = new ArrayList<>();
  private Fault.Noise noise;

  /** The operator and the broker's own messages are outside every group. */
  record Partition(Set<VirtualRobot> group, Direction blocked) {}

  NetworkConditions(LinkSettings link) {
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
    noise = noises.stream().reduce(NetworkConditions::both).orElseThrow();
  }

  private static Fault.Noise both(Fault.Noise a, Fault.Noise b) {
    return new Fault.Noise(
        1 - (1 - a.loss()) * (1 - b.loss()),
        1 - (1 - a.duplicates()) * (1 - b.duplicates()),
        a.delaySeconds() + b.delaySeconds(),
        a.jitterSeconds() + b.jitterSeconds());
  }
}
