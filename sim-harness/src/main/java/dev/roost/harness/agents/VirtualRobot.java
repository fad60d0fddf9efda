package dev.roost.harness.agents;

import com.google.protobuf.ByteString;
import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.drive.DriveEvent;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.released.EarlierRelease;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Runs an agent in virtual time, as a robot's runner does in real time. */
final class VirtualRobot implements RobotSelection.Candidate {
  /** A real drive says where it stands once its device has answered, a moment after the start. */
  private static final double DRIVE_ANSWERS_AFTER_SECONDS = 0.5;

  private final VirtualWorld world;
  private final String name;
  private final String id;
  private final Optional<EarlierRelease> release;
  private final VirtualBody body;
  private final VirtualRadio radio;
  private final Queue<Input> backlog = new ArrayDeque<>(0);
  private RobotMemory memory;
  private ByteString operatorKey;
  private @Nullable Run run;
  private boolean retired;
  private double clockSpeed = 1;
  private long clockOffset;
  private long wakeAt = Long.MAX_VALUE;

  /** One boot of the agent. */
  private record Run(RunningAgent agent, VirtualClient client) {}

  /** The name tells it from a robot that has the same id by mistake. */
  VirtualRobot(
      VirtualWorld world, String name, String id, RobotMemory memory, ByteString operatorKey) {
    this.world = world;
    this.name = name;
    this.id = id;
    this.memory = memory;
    this.operatorKey = operatorKey;
    release = world.model().fleet().drawRelease(world.random());
    body = new VirtualBody(world, name, world.graph().indexOf(memory.site()), this::report);
    radio = new VirtualRadio(world.time(), this::dropConnection);
  }

  String name() {
    return name;
  }

  @Override
  public String id() {
    return id;
  }

  VirtualBody body() {
    return body;
  }

  VirtualRadio radio() {
    return radio;
  }

  RobotMemory memory() {
    return memory;
  }

  @Override
  public String site() {
    return run == null ? body.site() : run.agent.site();
  }

  @Override
  public boolean isCounter() {
    return run != null && run.client.listensAsCounter();
  }

  boolean isRunning() {
    return run != null;
  }

  int stateBytes() {
    return run == null ? 0 : run.agent.stateBytes();
  }

  int subscriptions() {
    return run == null ? 0 : run.client.subscriptions();
  }

  /** The agent starts with what it had saved, which may be out of date. */
  void start() {
    if (run != null || retired) {
      return;
    }
    long boot = world.drawBoot();
    AgentSetup setup =
        new AgentSetup(
            id,
            boot,
            world.random().nextLong(),
            memory,
            operatorKey,
            AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS);
    Run started = new Run(newAgent(setup), new VirtualClient(world, this, boot));
    run = started;
    body.switchOn();
    checkReach();
    give(Input.TICK);
    started.client.connect();
    if (!memory.site().equals(body.site())) {
      world
          .time()
          .after(DRIVE_ANSWERS_AFTER_SECONDS, () -> report(new DriveEvent.Located(body.site())));
    }
  }

  private RunningAgent newAgent(AgentSetup setup) {
    if (release.isPresent()) {
      return new ReleasedAgent(release.get(), setup, world.model().mission(), clock());
    }
    Agent agent = new Agent(setup, world.model().loader(), clock());
    Journal journal = world.model().journals().apply(id);
    journal.open(agent, clock(), input -> world.time().after(0, () -> give(input)));
    return new RunningAgent.Current(agent, journal);
  }

  void crash(boolean powerCut) {
    if (run != null) {
      // The broker learns that a program has ended only if the robot can still reach it.
      run.client.close(powerCut || !radio.canSend() ? VirtualClient.KEEP_ALIVE_LAPSE_SECONDS : 0);
      closeJournal();
      run = null;
      backlog.clear();
      body.switchOff();
    }
  }

  /** Switches the robot off for good. */
  void retire() {
    retired = true;
    crash(false);
  }

  /** Restarts a running agent with this key. One that is down gets it for its next start. */
  void useKey(ByteString key) {
    operatorKey = key;
    if (run != null) {
      crash(false);
      start();
    }
  }

  void closeJournal() {
    if (run != null) {
      run.agent.close();
    }
  }

  void dropConnection() {
    if (run != null) {
      run.client.drop();
    }
  }

  /** Returns what ends it. */
  Runnable freeze() {
    Runnable resume = radio.stall();
    return () -> {
      resume.run();
      while (!radio.isStalled() && !backlog.isEmpty()) {
        give(backlog.remove());
      }
    };
  }

  /** Returns what ends it. */
  Runnable drift(double speed) {
    setClockSpeed(speed);
    return () -> setClockSpeed(1);
  }

  /** Called whenever the robot, a dead spot or a zone's broker may have come or gone. */
  void checkReach() {
    radio.setOutOfReach(body.standsInDeadSpot() || world.network().isBrokerDown(site()));
  }

  private void setClockSpeed(double speed) {
    long reading = clock();
    clockSpeed = speed;
    clockOffset += reading - clock();
    give(Input.TICK);
  }

  private long clock() {
    long now = world.time().now();
    return clockOffset + (clockSpeed == 1 ? now : (long) (now * clockSpeed));
  }

  private void report(DriveEvent event) {
    checkReach();
    give(new Input.Drove(event));
    checkReach();
  }

  void give(Input input) {
    if (run == null) {
      return;
    }
    if (radio.isStalled()) {
      backlog.add(input);
      return;
    }
    long now = clock();
    List<Output> outputs = run.agent.step(now, input);
    body.setDuty(run.agent.duty());
    for (int i = 0; i < outputs.size(); i++) {
      carryOut(run, outputs.get(i));
    }
    sleepUntil(run.agent.deadlineNanos() - now);
  }

  /** Only an earlier deadline makes a new event; a later one is found on waking. */
  private void sleepUntil(long clockNanosFromNow) {
    long at = world.time().now() + (long) Math.ceil(clockNanosFromNow / clockSpeed);
    if (at < wakeAt) {
      wakeAt = at;
      world.time().at(at, this::wake);
    }
  }

  private void wake() {
    if (world.time().now() < wakeAt) {
      return;
    }
    wakeAt = Long.MAX_VALUE;
    long wait = run == null ? 0 : run.agent.deadlineNanos() - clock();
    if (wait > 0) {
      sleepUntil(wait);
    } else {
      give(Input.TICK);
    }
  }

  private void carryOut(Run running, Output output) {
    if (output instanceof Output.Publish publish) {
      running.client.publish(publish.topic(), publish.message());
      if (publish.message().hasPresence()) {
        world.truth().announce(world.missionSeconds(), name, publish.message().getPresence());
      }
    } else if (output instanceof Output.Subscribe subscribe) {
      running.client.subscribe(subscribe.filter());
    } else if (output instanceof Output.Unsubscribe unsubscribe) {
      running.client.unsubscribe(unsubscribe.filter());
    } else if (output instanceof Output.Go go) {
      world.probe().decided(world.time().seconds(), name, body.site(), go);
      body.go(go.move(), go.goal());
      checkReach();
    } else if (output instanceof Output.StartCharging) {
      body.setCharging(true);
    } else if (output instanceof Output.StopCharging) {
      body.setCharging(false);
    } else if (output instanceof Output.Cancel) {
      body.halt();
      checkReach();
    } else if (output instanceof Output.Remember remember) {
      memory = remember.memory();
      world.probe().saved(world.time().seconds(), name, memory);
      checkReach();
    } else if (output instanceof Output.Alerted alerted) {
      body.setInService(running.agent.isFit());
      if (alerted.raised()) {
        world.truth().alert(world.missionSeconds(), name, alerted);
      }
    }
  }
}
