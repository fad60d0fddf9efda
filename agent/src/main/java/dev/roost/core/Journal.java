package dev.roost.core;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import java.util.List;
import java.util.function.Consumer;

/**
 * Follows an agent step by step, as a field log does. The agent's thread makes every call, between
 * steps, so a journal may take a {@link Agent#snapshot}. Only {@link #close} may block.
 */
public interface Journal extends AutoCloseable {
  Journal NONE = (agent, nowNanos, input, outputs) -> {};

  /**
   * Called once, before the first step.
   *
   * @param inputs queues an input for the agent, from any thread
   */
  default void open(Agent agent, long nowNanos, Consumer<Input> inputs) {}

  /** Called after each step, before its outputs are carried out. */
  void stepped(Agent agent, long nowNanos, Input input, List<Output> outputs);

  @Override
  default void close() {}
}
