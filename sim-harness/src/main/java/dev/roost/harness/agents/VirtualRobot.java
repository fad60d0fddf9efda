package dev.roost.harness.agents;

import dev.roost.core.Agent;
import dev.roost.core.AgentSetup;
import dev.roost.core.Input;
import dev.roost.core.Journal;
import dev.roost.core.Output;
import dev.roost.core.RobotMemory;
import dev.roost.harness.fault.Fault.Direction;
import dev.roost.harness.fault.RobotSelection;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Runs an agent in virtual time, as a robot's runner does in real time. */
final class VirtualRobot implements RobotSelection.Candidate {
  private final VirtualWorld world;
  private final String id;
  private final VirtualBody body;
  private final Queue<Input> backlog = new ArrayDeque<>(0);
  private RobotMemory memory;
  private @Nullable Run run;

  private double clockSpeed = 1;
  private long clockOffset;
  private long wakeAt = Long.MAX_VALUE;

  // Episodes may overlap, so each fault counts how many hold it.
  private int frozen;
  private int deaf;
  private int mute;
  private long lapses;

  /** One boot of the agent. */
  private record Run(Agent agent, VirtualClient client, Journal journal) {}

  VirtualRobot(VirtualWorld world, String id, RobotMemory memory) {
    this.world = world;
    this.id = id;
    this.memory = memory;
    body =
        new VirtualBody(
            world, id, world.graph().indexOf(memory.site()), e -> give(new Input.Drove(e)));
  }

  String id() {
    return id;
  }

  VirtualBody body() {
    return body;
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
    return run == null ? 0 : run.agent.snapshot().size();
  }

  int subscriptions() {
    return run == null ? 0 : run.client.subscriptions();
  }

  void start() {
    long boot = world.drawBoot();
    RobotMemory recalled = new RobotMemory(body.site(), memory.revision(), memory.control());
    Agent agent =
        new Agent(
            new AgentSetup(id, boot, world.random().nextLong(), recalled), world.loader(), clock());
    Run started = new Run(agent, new VirtualClient(world, this, boot), world.journals().apply(id));
    started.journal.open(agent, clock(), this::giveSoon);
    run = started;
    body.setCounted(true);
    give(Input.TICK);
    started.client.connect();
  }

  void crash(boolean powerCut) {
    if (run != null) {
      run.client.close(powerCut ? VirtualClient.KEEP_ALIVE_LAPSE_SECONDS : 0);
      closeJournal();
      run = null;
      backlog.clear();
      body.setCounted(false);
      body.halt();
    }
  }

  void closeJournal() {
    if (run != null) {
      run.journal.close();
    }
  }

  void dropConnection() {
    if (run != null) {
      run.client.drop();
    }
  }

  /** Returns what ends it, as do the other faults. */
  Runnable freeze() {
    frozen++;
    awaitLapse();
    return () -> {
      frozen--;
      awaitLapse();
      while (frozen == 0 && !backlog.isEmpty()) {
        give(backlog.remove());
      }
    };
  }

  Runnable cut(Direction blocked) {
    int in = blocked == Direction.OUT ? 0 : 1;
    int out = blocked == Direction.IN ? 0 : 1;
    deaf += in;
    mute += out;
    awaitLapse();
    return () -> {
      deaf -= in;
      mute -= out;
      awaitLapse();
    };
  }

  Runnable drift(double speed) {
    setClockSpeed(speed);
    return () -> setClockSpeed(1);
  }

  boolean canReceive() {
    return deaf == 0;
  }

  boolean canSend() {
    return mute == 0;
  }

  /** A link that fails one way stands for messages denied, which keep-alives survive. */
  boolean canKeepAlive() {
    return frozen == 0 && (canReceive() || canSend());
  }

  private void awaitLapse() {
    long lapse = ++lapses;
    if (!canKeepAlive()) {
      world
          .time()
          .after(
              VirtualClient.KEEP_ALIVE_LAPSE_SECONDS,
              () -> {
                if (lapse == lapses) {
                  dropConnection();
                }
              });
    }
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

  private void giveSoon(Input input) {
    world.time().after(0, () -> give(input));
  }

  void give(Input input) {
    if (run == null) {
      return;
    }
    if (frozen > 0) {
      backlog.add(input);
      return;
    }
    long now = clock();
    List<Output> outputs = run.agent.step(now, input);
    run.journal.stepped(run.agent, now, input, outputs);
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
    } else if (output instanceof Output.Subscribe subscribe) {
      running.client.subscribe(subscribe.filter());
    } else if (output instanceof Output.Unsubscribe unsubscribe) {
      running.client.unsubscribe(unsubscribe.filter());
    } else if (output instanceof Output.Go go) {
      world.probe().decided(world.time().seconds(), id, body.site(), go);
      body.go(go.move());
    } else if (output instanceof Output.Cancel) {
      body.halt();
    } else if (output instanceof Output.Remember remember) {
      memory = remember.memory();
    } else if (output instanceof Output.Alerted) {
      body.setCounted(running.agent.inService());
    }
  }
}
