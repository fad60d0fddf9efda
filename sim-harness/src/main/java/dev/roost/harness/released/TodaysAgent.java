package dev.roost.harness.released;

import com.google.protobuf.ByteString;
import dev.roost.adapter.log.StepDecoder;
import dev.roost.adapter.log.StepEncoder;
import dev.roost.core.Agent;
import dev.roost.core.step.Input;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Revision;

/** An agent of today's core, spoken to in the steps of its log. */
final class TodaysAgent implements LoggedAgent {
  private final Agent agent;
  private final StepEncoder encoder;

  TodaysAgent(Agent agent) {
    this.agent = agent;
    encoder = new StepEncoder(agent);
  }

  @Override
  public Step step(long nowNanos, Step given) {
    Input input = StepDecoder.input(given);
    return encoder.encode(nowNanos, input, agent.step(nowNanos, input));
  }

  @Override
  public ByteString snapshot() {
    return agent.snapshot();
  }

  @Override
  public Revision revision() {
    return agent.memory().revision();
  }

  @Override
  public Control control() {
    return agent.memory().control();
  }

  @Override
  public Ledger ledger() {
    return agent.memory().ledger();
  }

  @Override
  public boolean isFit() {
    return agent.isFit();
  }
}
