package dev.roost.harness.emulate;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.proto.Duty;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Follows one robot from its start to its end: what its drive is told and reports, and what it
 * sends and receives. It tells the agent nothing. Its getters are for any thread.
 */
final class RobotTracker implements Journal {

  private final String id;
  private final GroundTruthFeed truth;
  private final TrafficMeter meter;
  private final SwarmWarnings warnings;
  private volatile RobotMemory memory;
  private volatile boolean connected;

  private final AtomicInteger countedSites = new AtomicInteger();
  private boolean inService;
  private Duty duty = Duty.DUTY_WORK;
  private @Nullable Move underWay;

  RobotTracker(
      String id,
      RobotMemory memory,
      GroundTruthFeed truth,
      TrafficMeter meter,
      SwarmWarnings warnings) {
    this.id = id;
    this.memory = memory;
    this.truth = truth;
    this.meter = meter;
    this.warnings = warnings;
    truth.putDown(id, memory.site());
  }

  /** What the robot would find on its disk after a restart. */
  RobotMemory memory() {
    return memory;
  }

  boolean isConnected() {
    return connected;
  }

  boolean isCounter() {
    return countedSites.get() > 0;
  }

  @Override
  public void stepped(Agent agent, long nowNanos, Input input, List<Output> outputs) {
    note(input, nowNanos);
    if (duty != agent.duty()) {
      duty = agent.duty();
      truth.dutyChanged(id, duty);
    }
    outputs.forEach(output -> note(output, agent, nowNanos));
    if (inService != agent.isFit()) {
      inService = agent.isFit();
      standAt(agent.site());
    }
  }

  @Override
  public void close() {
    connected = false;
    truth.lost(id);
  }

  private void note(Input input, long nowNanos) {
    if (input instanceof Input.Received received) {
      meter.received(received.topic(), received.message(), nowNanos);
    } else if (input instanceof Input.Dropped dropped) {
      meter.dropped(dropped.count());
    } else if (input instanceof Input.Connected) {
      connected = true;
    } else if (input instanceof Input.Disconnected) {
      connected = false;
      countedSites.set(0);
    } else if (input instanceof Input.Drove drove) {
      note(drove.event());
    }
  }

  private void note(DriveEvent event) {
    if (event instanceof DriveEvent.Charge charge) {
      if (charge.level() == 0) {
        truth.stranded(id);
      }
    } else if (!(event instanceof DriveEvent.Health || event instanceof DriveEvent.Left)) {
      endMove(event instanceof DriveEvent.Arrived);
    }
  }

  private void note(Output output, Agent agent, long nowNanos) {
    if (output instanceof Output.Publish publish) {
      meter.published(publish.topic(), publish.message(), nowNanos);
      if (publish.message().hasPresence()) {
        truth.announced(id, publish.message().getPresence());
      }
    } else if (output instanceof Output.Go go) {
      underWay = go.move();
      truth.departed(id, go.move().from().name(), go.move().to().name(), go.goal());
    } else if (output instanceof Output.StartCharging || output instanceof Output.StopCharging) {
      truth.charging(id, output instanceof Output.StartCharging);
    } else if (output instanceof Output.Cancel) {
      endMove(false);
    } else if (output instanceof Output.Remember remember) {
      if (remember.memory().revision().getNumber() > memory.revision().getNumber()) {
        truth.revised(remember.memory().revision().getNumber(), agent.mission());
      }
      memory = remember.memory();
    } else if (output instanceof Output.Subscribe subscribe) {
      countedSites.addAndGet(subscribe.filter().isCountersFilter() ? 1 : 0);
    } else if (output instanceof Output.Unsubscribe unsubscribe) {
      countedSites.addAndGet(unsubscribe.filter().isCountersFilter() ? -1 : 0);
    } else if (output instanceof Output.Alerted alerted && alerted.raised()) {
      warnings.alerted(id, alerted);
      truth.alerted(id, alerted);
    }
  }

  private void endMove(boolean arrived) {
    if (underWay != null && arrived) {
      truth.arrived(id);
    } else if (underWay != null) {
      standAt(underWay.from().name());
    }
    underWay = null;
  }

  private void standAt(String site) {
    if (inService) {
      truth.placed(id, site);
    } else {
      truth.outOfService(id);
    }
  }
}
