package dev.roost.harness.agents;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.proto.Duty;
import java.util.List;

/** One boot of a virtual robot's agent, of today's core or of a released one. */
interface RunningAgent {
  List<Output> step(long nowNanos, Input input);

  long deadlineNanos();

  /** Where the robot counts. */
  String site();

  /** Whether nothing is wrong that would keep it from work. */
  boolean isFit();

  Duty duty();

  int stateBytes();

  void close();

  /** Today's core, with the journal that follows it. */
  record Current(Agent agent, Journal journal) implements RunningAgent {
    @Override
    public List<Output> step(long nowNanos, Input input) {
      List<Output> outputs = agent.step(nowNanos, input);
      journal.stepped(agent, nowNanos, input, outputs);
      return outputs;
    }

    @Override
    public long deadlineNanos() {
      return agent.deadlineNanos();
    }

    @Override
    public String site() {
      return agent.site();
    }

    @Override
    public boolean isFit() {
      return agent.isFit();
    }

    @Override
    public Duty duty() {
      return agent.duty();
    }

    @Override
    public int stateBytes() {
      return agent.snapshot().size();
    }

    @Override
    public void close() {
      journal.close();
    }
  }
}
