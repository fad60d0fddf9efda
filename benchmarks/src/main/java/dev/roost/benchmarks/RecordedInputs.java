package dev.roost.benchmarks;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The inputs that one agent had in a simulated swarm, to be played to a new agent. */
final class RecordedInputs implements Journal {
  /** Even the quietest robot's tape has this many steps. */
  static final int STEPS = 1000;

  private static final double MISSION_SECONDS = 400;

  private record Step(long nanos, Input input) {}

  private final List<Step> steps = new ArrayList<>();
  private @Nullable AgentSetup setup;
  private long startNanos;

  /** The tapes of the paper's example with 100 robots, from the quietest to the busiest. */
  static List<RecordedInputs> ofPapersExample() {
    List<RecordedInputs> tapes = new ArrayList<>();
    new AgentsModel(
            BenchmarkMissions.paper(100, BenchmarkMissions.PAPERS_LAW),
            LinkSettings.DEFAULT,
            Scenario.NONE,
            robot -> {
              tapes.add(new RecordedInputs());
              return tapes.get(tapes.size() - 1);
            })
        .run(new RunSettings(1, MISSION_SECONDS, List.of(MISSION_SECONDS)), RunObserver.NONE);
    tapes.sort(Comparator.comparingLong(tape -> -tape.steps.get(STEPS).nanos));
    return tapes;
  }

  @Override
  public void open(Agent agent, long nowNanos, Consumer<Input> inputs) {
    setup = agent.setup();
    startNanos = nowNanos;
  }

  @Override
  public void stepped(Agent agent, long nowNanos, Input input, List<Output> outputs) {
    steps.add(new Step(nowNanos, input));
  }

  /** Plays the first {@link #STEPS}, and returns how many outputs they gave. */
  int play(MissionLoader loader) {
    Agent agent = new Agent(Objects.requireNonNull(setup), loader, startNanos);
    int outputs = 0;
    for (Step step : steps.subList(0, STEPS)) {
      outputs += agent.step(step.nanos, step.input).size();
    }
    return outputs;
  }

  Input.Received lastMessage(Predicate<Input.Received> wanted) {
    return steps.stream()
        .map(Step::input)
        .filter(Input.Received.class::isInstance)
        .map(Input.Received.class::cast)
        .filter(wanted)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
