package dev.roost.harness.run;

/** A way to run one mission. Runs with different settings may share a model, across threads. */
@FunctionalInterface
public interface Model {
  RunResult run(RunSettings settings, RunObserver observer);
}
