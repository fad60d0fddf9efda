package dev.roost.harness.agents;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Fault.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of the network: the link's own faults, and the noise and splits in force. */
final class Weather {
  private final List<Fault.Noise> noises = new ArrayList<>();
  private final List<Divide> divides = new ArrayList<>();
  private Fault.Noise noise;

  /** The operator and the broker's own messages are outside every group. */
  record Divide(Set<VirtualRobot> group, Direction blocked) {}

  Weather(Link link) {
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
  Runnable add(Divide divide) {
    divides.add(divide);
    return () -> divides.remove(divide);
  }

  void endLinkLoss() {
    noises.set(0, new Fault.Noise(0, 0, noises.get(0).delaySeconds(), 0));
    combine();
  }

  boolean separates(@Nullable VirtualRobot sender, VirtualRobot receiver) {
    for (int i = 0; i < divides.size(); i++) {
      Divide divide = divides.get(i);
      boolean inward = divide.group.contains(receiver);
      if (inward != (sender != null && divide.group.contains(sender))
          && divide.blocked != (inward ? Direction.OUT : Direction.IN)) {
        return true;
      }
    }
    return false;
  }

  private void combine() {
    noise = noises.stream().reduce(Weather::both).orElseThrow();
  }

  private static Fault.Noise both(Fault.Noise a, Fault.Noise b) {
    return new Fault.Noise(
        1 - (1 - a.loss()) * (1 - b.loss()),
        1 - (1 - a.duplicates()) * (1 - b.duplicates()),
        a.delaySeconds() + b.delaySeconds(),
        a.jitterSeconds() + b.jitterSeconds());
  }
}
