package dev.roost.harness.agents;

import dev.roost.adapter.log.StepDecoder;
import dev.roost.adapter.log.StepEncoder;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.drive.Move;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.released.AgentStart;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Status;
import dev.roost.proto.LogEntry.Step;
import java.util.List;

/** An agent of an earlier release on a virtual robot. It keeps no log. */
final class ReleasedAgent implements RunningAgent {
  private final LoggedAgent agent;
  private final Mission floor;
  private Status status;
  private long deadlineNanos;

  ReleasedAgent(EarlierRelease release, AgentSetup setup, Mission floor, long nowNanos) {
    this.floor = floor;
    RobotMemory memory = setup.memory();
    agent =
        release
            .core()
            .start(
                new AgentStart(
                    setup.id(),
                    setup.boot(),
                    setup.seed(),
                    memory.site(),
                    memory.revision(),
                    memory.control(),
                    memory.ledger(),
                    setup.operatorKey()),
                nowNanos);
    status = Status.newBuilder().setSite(memory.site()).build();
  }

  @Override
  public List<Output> step(long nowNanos, Input input) {
    Step step = agent.step(nowNanos, StepEncoder.input(input).build());
    status = step.hasStatus() ? step.getStatus() : status;
    deadlineNanos = nowNanos + step.getWaitNanos();
    return step.getActionsList().stream()
        .filter(ReleasedAgent::mattersHere)
        .map(this::output)
        .toList();
  }

  /** A virtual body takes one move at a time, so it has no route to shorten or extend. */
  private static boolean mattersHere(Action action) {
    return !action.hasStopAfter() && !action.hasExtendTo();
  }

  private Output output(Action action) {
    return switch (action.getKindCase()) {
      case PUBLISH ->
          new Output.Publish(
              StepDecoder.topic(action.getPublish().getTopic()), action.getPublish().getEnvelope());
      case SUBSCRIBE -> new Output.Subscribe(StepDecoder.topic(action.getSubscribe()));
      case UNSUBSCRIBE -> new Output.Unsubscribe(StepDecoder.topic(action.getUnsubscribe()));
      case DECISION -> go(action.getDecision());
      case CANCEL ->
          new Output.Cancel(new Move(action.getCancel(), place(site()), place(site()), 0));
      case REMEMBER ->
          new Output.Remember(
              new RobotMemory(
                  action.getRemember(), agent.revision(), agent.control(), agent.ledger()));
      case START_CHARGING -> new Output.StartCharging(place(action.getStartCharging()));
      case STOP_CHARGING -> new Output.StopCharging();
      case ALERT ->
          new Output.Alerted(
              action.getAlert().getAlert(),
              action.getAlert().getRaised(),
              action.getAlert().getDetail());
      default ->
          throw new IllegalStateException(
              "no earlier release has the output " + action.getKindCase());
    };
  }

  private Output go(Decision decision) {
    SiteGraph graph = floor.graph();
    int edge =
        graph.edgeBetween(
            graph.indexOf(decision.getOrigin()), graph.indexOf(decision.getDestination()));
    Move move =
        new Move(
            decision.getMove(),
            place(decision.getOrigin()),
            place(decision.getDestination()),
            graph.edge(edge).travelSeconds());
    return new Output.Go(move, decision, List.of(move));
  }

  private Site place(String name) {
    return floor.sites().get(floor.graph().indexOf(name));
  }

  @Override
  public long deadlineNanos() {
    return deadlineNanos;
  }

  @Override
  public String site() {
    return status.getSite();
  }

  @Override
  public boolean isFit() {
    return agent.isFit();
  }

  @Override
  public Duty duty() {
    return status.getDuty();
  }

  @Override
  public int stateBytes() {
    return agent.snapshot().size();
  }

  @Override
  public void close() {}
}
