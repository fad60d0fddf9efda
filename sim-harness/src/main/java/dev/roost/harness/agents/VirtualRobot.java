package dev.roost.harness.agents;

import com.google.protobuf.ByteString;
import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.drive.DriveEvent;
import dev.roost.harness.agents.SwarmProbe.Start;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.harness.run.DriveKind;
import dev.roost.harness.run.SimulatedBattery;
import dev.roost.robot.RouteFeeder;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Runs an agent in virtual time, as a robot's runner does in real time. */
final class VirtualRobot implements RobotSelection.Candidate {
  /** A real drive says where it stands once its device has answered, a moment after the start. */
  private static final double DRIVE_ANSWERS_AFTER_SECONDS = 0.5;

  /** By then somebody has noticed that a robot with a silent drive is not where it thinks. */
  private static final double SILENCE_SECONDS = 60;

  /** A synced write to a memory card. Where there are no capacities, nothing waits for one. */
  private static final double WRITE_SECONDS = 0.03;

  private final VirtualWorld world;
  private final String name;
  private final String id;
  private final Optional<EarlierRelease> release;
  private final VirtualBody body;
  private final VirtualRadio radio;
  private final DriveKind driveKind;
  private final boolean hasDisk;
  private final VirtualDisk disk;
  private final Queue<Runnable> backlog = new ArrayDeque<>(0);
  private RobotMemory memory;
  private ByteString operatorKey;
  private @Nullable Run run;
  private boolean retired;
  private boolean towed;
  private Start nextStart = Start.NEW;
  private boolean catchingUp;

  /** The body may have moved without the agent's knowledge, and the drive has yet to say so. */
  private boolean outOfTouch;

  private boolean hasLostItsState;

  /**
   * An old ledger may know no more than its passage, and the drive has yet to say where on that it
   * is.
   */
  private boolean mayGuess;

  private double clockSpeed = 1;
  private long clockOffset;
  private long wakeAt = Long.MAX_VALUE;

  /** One boot of the agent. */
  private record Run(RunningAgent agent, VirtualClient client, RouteFeeder routes) {}

  /** The name tells it from a robot that has the same id by mistake. */
  VirtualRobot(
      VirtualWorld world, String name, String id, RobotMemory memory, ByteString operatorKey) {
    this.world = world;
    this.name = name;
    this.id = id;
    this.memory = memory;
    this.operatorKey = operatorKey;
    release = world.model().fleet().drawRelease(world.random());
    Hardware hardware = world.model().fleet().hardware();
    DriveKind drawn =
        hardware.drawDrive(DriveKind.usualFor(world.model().mission()), world.random());
    driveKind = release.isPresent() ? drawn.withoutLeft().withoutRoutes() : drawn;
    hasDisk = hardware.drawDisk(world.random());
    disk = new VirtualDisk(world.time(), memory, driveKind.solid() ? WRITE_SECONDS : 0);
    body =
        new VirtualBody(world, name, memory.site(), driveKind, release.isEmpty(), this::checkReach);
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

  VirtualDisk disk() {
    return disk;
  }

  boolean isTowed() {
    return towed;
  }

  /** What its agent last asked to have saved, or started with. */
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
    if (!memory.equals(disk.saved())) {
      memory = disk.saved();
      world.probe().saved(world.time().seconds(), name, memory);
    }
    world.probe().started(world.time().seconds(), name, nextStart);
    long boot = world.drawBoot();
    AgentSetup setup =
        new AgentSetup(
                id,
                boot,
                world.random().nextLong(),
                memory,
                operatorKey,
                AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS)
            .withDisk(hasDisk);
    Run started =
        new Run(
            newAgent(setup), new VirtualClient(world, this, boot), new RouteFeeder(body.drive()));
    run = started;
    if (hasDisk) {
      disk.open(this::answer);
    }
    body.switchOn(this::report);
    checkReach();
    give(Input.TICK);
    started.client.connect();
    if (driveKind.solid() || !memory.site().equals(body.site())) {
      tellPlace(nextStart == Start.FORGETFUL);
    }
    hasLostItsState |= nextStart == Start.FORGETFUL;
    mayGuess = hasLostItsState && driveKind.solid();
    outOfTouch =
        driveKind.solid() && (body.drive().isDriving() || !memory.site().equals(body.site()));
  }

  /** Returns what mends it. */
  Runnable loseVehicle() {
    outOfTouch |= driveKind.takesRoutes() && body.drive().isDriving();
    Runnable mend = body.drive().loseVehicle();
    return () -> {
      mend.run();
      if (!driveKind.saysPlace()) {
        tellPlace(false);
      }
    };
  }

  /** The drive of a robot that has lost its memory must speak, since nothing else knows. */
  private void tellPlace(boolean must) {
    boolean speaks = driveKind.saysPlace() || must;
    world
        .time()
        .after(
            speaks ? DRIVE_ANSWERS_AFTER_SECONDS : SILENCE_SECONDS,
            () -> {
              int place = world.graph().indexOf(body.site());
              if (speaks || world.model().mission().capacities().ofPlace(place).length == 0) {
                body.drive().tellPlace();
              }
            });
  }

  /** Earlier releases do not wait for their disks. */
  private void answer(Input input) {
    if (release.isEmpty() || input instanceof Input.Trouble) {
      give(input);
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
      body.switchOff(powerCut);
      nextStart = hasDisk && !disk.hasRefused() ? Start.REMEMBERING : Start.FORGETFUL;
      disk.close(powerCut);
      world.probe().ended(world.time().seconds(), name);
    }
  }

  /** Its agent is down, and will start as it did on its first day. */
  void wipeDisk() {
    disk.wipe();
    nextStart = Start.FORGETFUL;
  }

  /** The body is taken off the floor, to where its battery does not run down. */
  void takeOffTheFloor() {
    towed = true;
    body.drive().halt();
    body.battery().ifPresent(SimulatedBattery::plugIn);
    world.truth().bodies().carryOff(name);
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
      catchingUp = true;
      while (!radio.isStalled() && !backlog.isEmpty()) {
        backlog.remove().run();
      }
      catchingUp = false;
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
    if (event instanceof DriveEvent.Located) {
      outOfTouch = false;
    }
    mayGuess &= !(event instanceof DriveEvent.Located || event instanceof DriveEvent.Arrived);
    deliver(event);
  }

  private void deliver(DriveEvent event) {
    if (run != null && radio.isStalled()) {
      backlog.add(() -> deliver(event));
    } else if (run != null) {
      run.routes.deliver(event, each -> give(new Input.Drove(each)));
      checkReach();
    }
  }

  void give(Input input) {
    if (run == null) {
      return;
    }
    if (radio.isStalled()) {
      backlog.add(() -> give(input));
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
      boolean cannotKnow = outOfTouch || mayGuess || (catchingUp && driveKind.takesRoutes());
      String site = cannotKnow ? go.move().from().name() : body.site();
      world.probe().decided(world.time().seconds(), name, site, go);
      body.order(go.goal(), () -> running.routes.go(go.route()));
    } else if (output instanceof Output.StopAfter stop) {
      running.routes.stopAfter(stop.move());
    } else if (output instanceof Output.Extend extend) {
      running.routes.extend(extend.route());
    } else if (output instanceof Output.StartCharging) {
      body.setCharging(true);
    } else if (output instanceof Output.StopCharging) {
      body.setCharging(false);
    } else if (output instanceof Output.Cancel cancel) {
      running.routes.cancel(cancel.move());
    } else if (output instanceof Output.Remember remember) {
      memory = remember.memory();
      if (hasDisk) {
        disk.keep(remember);
      }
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
