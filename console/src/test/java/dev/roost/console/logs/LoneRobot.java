package dev.roost.console.logs;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** A real agent that hears only its own messages, on a clock that the test advances. */
final class LoneRobot {
  private static final MissionLoader LOADER = new MissionLoader();
  private static final AtomicLong BOOTS = new AtomicLong();

  private final Agent agent;
  private final Journal journal;
  private final Queue<Input> inbox = new ConcurrentLinkedQueue<>();
  private final List<Input.Trouble> troubles = new CopyOnWriteArrayList<>();

  /** Negative, as {@link System#nanoTime} may be. */
  private long nowNanos = -5_000_000_000L;

  LoneRobot(String id, Journal journal) {
    this(id, journal, LoggedRuns.CHAIN);
  }

  LoneRobot(String id, Journal journal, String mission) {
    this.journal = journal;
    RobotMemory memory = RobotMemory.fresh("A", mission, /* paused= */ false);
    agent = new Agent(new AgentSetup(id, BOOTS.incrementAndGet(), 1, memory), LOADER, nowNanos);
    journal.open(
        agent,
        nowNanos,
        input -> {
          inbox.add(input);
          if (input instanceof Input.Trouble trouble) {
            troubles.add(trouble);
          }
        });
    inbox.add(new Input.Connected(1));
  }

  List<Input.Trouble> troubles() {
    return troubles;
  }

  LoneRobot run(int steps) {
    for (int i = 0; i < steps; i++) {
      Input input = inbox.poll();
      if (input == null) {
        nowNanos = Math.max(nowNanos, agent.deadlineNanos());
      }
      give(input == null ? Input.TICK : input);
    }
    return this;
  }

  void give(Input input) {
    List<Output> outputs = agent.step(++nowNanos, input);
    journal.stepped(agent, nowNanos, input, outputs);
    for (Output output : outputs) {
      if (output instanceof Output.Publish echo) {
        inbox.add(new Input.Received(echo.topic(), echo.message()));
      }
    }
  }

  void stop() {
    give(new Input.Stop());
    journal.close();
  }
}
