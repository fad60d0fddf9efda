package dev.roost.robot;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Gives an agent its inputs and the time, and carries out its outputs. Any thread may call the
 * methods that are not private; they hand the work to the agent's thread.
 */
final class AgentRunner {
  /** An agent that has thrown still has its old deadline, and must not spin on it. */
  private static final long PAUSE_AFTER_FAULT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Agent agent;
  private final Drive drive;
  private final RouteFeeder routes;
  private final MessageFilter filter;
  private final List<Journal> journals;
  private final ExceptionGuard exceptions;
  private final Inbox inbox;
  private final Transport transport;
  private final CompletableFuture<@Nullable Void> stopped = new CompletableFuture<>();
  private volatile String site;
  private @Nullable Future<?> alarm;
  private long alarmNanos;
  private @Nullable Mission shownToDrive;

  /** Each journal sees each step, so they serve for all that only watches the agent. */
  AgentRunner(
      Agent agent,
      Drive drive,
      List<Journal> journals,
      ConnectionSettings connection,
      Mission fromFile,
      MessageFilter filter) {
    this.filter = filter;
    routes = new RouteFeeder(drive);
    this.agent = agent;
    this.drive = drive;
    this.journals = List.copyOf(journals);
    String id = agent.setup().id();
    site = agent.site();
    exceptions = new ExceptionGuard(id);
    inbox = new Inbox(exceptions);
    BrokerIdentity identity =
        new BrokerIdentity(id, agent.setup().boot(), agent.mission().name(), connection.access());
    transport = new Transport(identity, connection, fromFile, inbox, this::receive);
  }

  void start() {
    inbox.post(this::open);
  }

  String site() {
    return site;
  }

  /** Asks for an orderly end: the move cancelled, a goodbye, and the journals closed. */
  void stop() {
    inbox.post(
        () -> {
          exceptions.guard("the agent", () -> step(new Input.Stop()));
          finish(transport.close());
        });
  }

  /** Ends as far as others can tell like a crash: the connections drop, and the will goes out. */
  void kill() {
    inbox.post(
        () -> {
          transport.abort();
          finish(CompletableFuture.completedFuture(null));
        });
  }

  CompletableFuture<@Nullable Void> stopped() {
    return stopped.copy();
  }

  private void open() {
    long now = System.nanoTime();
    for (Journal journal : journals) {
      exceptions.guard("a journal", () -> journal.open(agent, now, this::post));
    }
    showMissionToDrive();
    if (!exceptions.guard("the drive", () -> drive.start(this::report))) {
      report(new DriveEvent.Health(DriveEvent.Condition.BROKEN, "the drive failed to start"));
    }
    step(Input.TICK);
  }

  @SuppressWarnings("ReferenceEquality") // A new revision is a new object.
  private void showMissionToDrive() {
    Mission mission = agent.mission();
    if (mission != shownToDrive) {
      shownToDrive = mission;
      exceptions.guard("the drive", () -> routes.useMission(mission));
    }
  }

  private void report(DriveEvent event) {
    inbox.post(() -> routes.deliver(event, each -> step(new Input.Drove(each))));
  }

  private void receive(Input input) {
    // Orders have QoS 1, so the broker would send a lost one again.
    if (input instanceof Input.Received received && received.topic().kind().hasRobot()) {
      filter.pass(true, delayNanos -> after(delayNanos, () -> step(input)));
    } else {
      step(input);
    }
  }

  private void after(long delayNanos, Runnable work) {
    if (delayNanos == 0) {
      work.run();
    } else {
      Future<?> unused = inbox.postAfter(delayNanos, work);
    }
  }

  private void post(Input input) {
    inbox.post(() -> step(input));
  }

  private void step(Input input) {
    long now = System.nanoTime();
    long dueNanos = now + PAUSE_AFTER_FAULT_NANOS;
    try {
      List<Output> outputs = agent.step(now, input);
      site = agent.site();
      for (Journal journal : journals) {
        exceptions.guard(
            "a journal or listener", () -> journal.stepped(agent, now, input, outputs));
      }
      transport.follow(agent.mission(), site);
      showMissionToDrive();
      outputs.forEach(output -> carryOut(output, now));
      transport.tidy(now);
      dueNanos = agent.deadlineNanos();
    } finally {
      wakeBy(dueNanos, now);
    }
  }

  private void carryOut(Output output, long nowNanos) {
    if (output instanceof Output.Publish publish) {
      filter.pass(
          false,
          delayNanos ->
              after(
                  delayNanos,
                  () ->
                      transport.publish(
                          publish.topic(), publish.message(), nowNanos + delayNanos)));
    } else if (output instanceof Output.Subscribe subscribe) {
      transport.subscribe(subscribe.filter());
    } else if (output instanceof Output.Unsubscribe unsubscribe) {
      transport.unsubscribe(unsubscribe.filter());
    } else if (output instanceof Output.Go go) {
      go(go.route());
    } else if (output instanceof Output.StopAfter stop) {
      exceptions.guard("the drive", () -> routes.stopAfter(stop.move()));
    } else if (output instanceof Output.Extend extend) {
      exceptions.guard("the drive", () -> routes.extend(extend.route()));
    } else if (output instanceof Output.StartCharging start) {
      exceptions.guard("the drive", () -> drive.startCharging(start.site()));
    } else if (output instanceof Output.StopCharging) {
      exceptions.guard("the drive", drive::stopCharging);
    } else if (output instanceof Output.Cancel cancel) {
      exceptions.guard("the drive", () -> routes.cancel(cancel.move()));
    }
  }

  private void go(List<Move> route) {
    if (!exceptions.guard("the drive", () -> routes.go(route))) {
      report(new DriveEvent.Failed(route.get(0).number(), "the drive threw an exception"));
    }
  }

  /** Most steps put the deadline off. An early alarm costs less than setting a new one for each. */
  private void wakeBy(long dueNanos, long nowNanos) {
    if (alarm == null || dueNanos - alarmNanos < 0) {
      cancelAlarm();
      alarmNanos = dueNanos;
      alarm = inbox.postAfter(dueNanos - nowNanos, this::wake);
    }
  }

  private void wake() {
    cancelAlarm();
    int refused = inbox.takeRefused();
    long now = System.nanoTime();
    if (refused > 0) {
      step(new Input.Dropped(refused));
    } else if (now - agent.deadlineNanos() >= 0) {
      step(Input.TICK);
    } else {
      wakeBy(agent.deadlineNanos(), now);
    }
  }

  private void cancelAlarm() {
    if (alarm != null) {
      alarm.cancel(false);
      alarm = null;
    }
  }

  private void finish(CompletableFuture<?> disconnected) {
    inbox.close();
    cancelAlarm();
    exceptions.guard("the drive", drive::close);
    journals.forEach(journal -> exceptions.guard("a journal", journal::close));
    CompletableFuture<?> unused = disconnected.thenRun(() -> stopped.complete(null));
  }
}
