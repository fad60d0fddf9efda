package dev.roost.adapter.log;

import static java.util.Objects.requireNonNull;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.proto.LogEntry.Start;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Logs one agent from its start to its end. */
final class AgentJournal implements Journal {
  private final JournalFactory logs;
  private final Runnable afterClose;
  private @Nullable EntrySequencer sequencer;
  private @Nullable StepEncoder steps;

  AgentJournal(JournalFactory logs, Runnable afterClose) {
    this.logs = logs;
    this.afterClose = afterClose;
  }

  @Override
  public void open(Agent agent, long nowNanos, Consumer<Input> inputs) {
    steps = new StepEncoder(agent);
    sequencer = logs.sequencer(agent.setup().id(), () -> start(agent), nowNanos, inputs::accept);
  }

  @Override
  public void stepped(Agent agent, long nowNanos, Input input, List<Output> outputs) {
    if (sequencer != null) {
      sequencer.write(nowNanos, requireNonNull(steps).encode(nowNanos, input, outputs));
    }
  }

  @Override
  public void close() {
    if (sequencer != null) {
      logs.close(sequencer);
      sequencer = null;
    }
    afterClose.run();
  }

  private static Start.Builder start(Agent agent) {
    return LogFormat.newStart()
        .setRobot(agent.setup().id())
        .setBoot(agent.setup().boot())
        .setSeed(agent.setup().seed())
        .setRevision(agent.memory().revision())
        .setStatus(StepEncoder.status(agent))
        .setSnapshot(agent.snapshot());
  }
}
