package dev.roost.harness.emulate;

import dev.roost.core.time.Timing;
import dev.roost.harness.fault.Fault;
import dev.roost.robot.MessageFilter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * Loses and delays one emulated robot's messages as a scenario says. Its connection stays up, so
 * the broker sends no will. The damage outlasts a restart of the agent. Thread-safe.
 */
final class FallibleRadio implements MessageFilter {
  private final List<Fault.Noise> noises;
  private final BooleanSupplier inDeadSpot;
  private final List<Fault.Direction> cuts = new CopyOnWriteArrayList<>();

  /** The noises in force are shared by all robots. */
  FallibleRadio(List<Fault.Noise> noises, BooleanSupplier inDeadSpot) {
    this.noises = noises;
    this.inDeadSpot = inDeadSpot;
  }

  /** Returns what ends it. */
  Runnable cut(Fault.Direction blocked) {
    cuts.add(blocked);
    return () -> cuts.remove(blocked);
  }

  @Override
  public void pass(boolean incoming, LongConsumer deliverAfterNanos) {
    if (inDeadSpot.getAsBoolean()
        || cuts.contains(Fault.Direction.BOTH)
        || cuts.contains(incoming ? Fault.Direction.IN : Fault.Direction.OUT)) {
      return;
    }
    // As in a simulation, noise strikes each delivery once.
    if (!incoming || noises.isEmpty()) {
      deliverAfterNanos.accept(0);
      return;
    }
    Fault.Noise noise = noises.stream().reduce(new Fault.Noise(0, 0, 0, 0), Fault.Noise::plus);
    RandomGenerator random = ThreadLocalRandom.current();
    for (int copies = random.nextDouble() < noise.duplicates() ? 2 : 1; copies > 0; copies--) {
      if (random.nextDouble() >= noise.loss()) {
        deliverAfterNanos.accept(
            Timing.nanos(noise.delaySeconds() + random.nextDouble() * noise.jitterSeconds()));
      }
    }
  }
}
