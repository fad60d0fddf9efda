package dev.roost.adapter.log;

import dev.roost.core.Agent;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;
import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Address;
import dev.roost.proto.LogEntry.Delivery;
import dev.roost.proto.LogEntry.Failure;
import dev.roost.proto.LogEntry.Health;
import dev.roost.proto.LogEntry.Status;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.LogEntry.Trouble;
import dev.roost.proto.Revision;
import java.util.List;

/** Turns one agent's steps into log entries. Replay does the same, and compares the bytes. */
public final class StepEncoder {
  private final Agent agent;
  private Status status;
  private Revision revision;

  public StepEncoder(Agent agent) {
    this.agent = agent;
    status = status(agent);
    revision = agent.memory().revision();
  }

  /** The step that the agent has just taken. Every step must pass through here. */
  public Step encode(long nowNanos, Input input, List<Output> outputs) {
    Step.Builder step = input(input).setWaitNanos(agent.deadlineNanos() - nowNanos);
    for (Output output : outputs) {
      step.addActions(action(output));
    }
    Status newStatus = status(agent);
    if (!newStatus.equals(status)) {
      status = newStatus;
      step.setStatus(status);
    }
    if (!agent.memory().revision().equals(revision)) {
      revision = agent.memory().revision();
      step.setRevision(revision);
    }
    return step.build();
  }

  static Status status(Agent agent) {
    RobotMemory memory = agent.memory();
    return Status.newBuilder()
        .setSite(agent.site())
        .setOrigin(memory.site().equals(agent.site()) ? "" : memory.site())
        .setNext(agent.nextStop().equals(agent.site()) ? "" : agent.nextStop())
        .setOutOfService(!agent.inService())
        .setDuty(agent.duty())
        .setPaused(memory.control().getPaused())
        .setEpoch(memory.control().getEpoch())
        .build();
  }

  /** A step that holds nothing but this input. */
  public static Step.Builder input(Input input) {
    Step.Builder step = Step.newBuilder();
    if (input instanceof Input.Received received) {
      return step.setReceived(delivery(received.topic(), received.message()));
    } else if (input instanceof Input.Tick) {
      return step;
    } else if (input instanceof Input.Connected connected) {
      return step.setConnected(connected.session());
    } else if (input instanceof Input.Disconnected) {
      return step.setDisconnected(true);
    } else if (input instanceof Input.Dropped dropped) {
      return step.setDropped(dropped.count());
    } else if (input instanceof Input.Drove drove) {
      return driveEvent(drove.event());
    } else if (input instanceof Input.Trouble trouble) {
      return step.setTrouble(trouble(trouble.alert(), trouble.raised(), trouble.detail()));
    } else if (input instanceof Input.Saved saved) {
      return step.setSaved(saved.receipt());
    } else if (input instanceof Input.SaveFailed) {
      return step.setSaveFailed(true);
    } else if (input instanceof Input.Stop) {
      return step.setStop(true);
    }
    throw new AssertionError(input);
  }

  private static Step.Builder driveEvent(DriveEvent event) {
    Step.Builder step = Step.newBuilder();
    if (event instanceof DriveEvent.Arrived arrived) {
      return step.setArrived(arrived.move());
    } else if (event instanceof DriveEvent.Left left) {
      return step.setLeft(left.move());
    } else if (event instanceof DriveEvent.Failed failed) {
      return step.setFailed(Failure.newBuilder().setMove(failed.move()).setReason(failed.reason()));
    } else if (event instanceof DriveEvent.Located located) {
      return step.setLocated(located.site());
    } else if (event instanceof DriveEvent.Health health) {
      return step.setHealth(
          Health.newBuilder()
              .setCondition(Health.Condition.valueOf(health.condition().name()))
              .setDetail(health.detail()));
    } else if (event instanceof DriveEvent.Charge charge) {
      return step.setCharge(
          LogEntry.Charge.newBuilder().setLevel(charge.level()).setCharging(charge.charging()));
    }
    throw new AssertionError(event);
  }

  private static Action.Builder action(Output output) {
    Action.Builder action = Action.newBuilder();
    if (output instanceof Output.Publish publish) {
      return action.setPublish(delivery(publish.topic(), publish.message()));
    } else if (output instanceof Output.Subscribe subscribe) {
      return action.setSubscribe(address(subscribe.filter()));
    } else if (output instanceof Output.Unsubscribe unsubscribe) {
      return action.setUnsubscribe(address(unsubscribe.filter()));
    } else if (output instanceof Output.Go go) {
      return action.setDecision(go.decision());
    } else if (output instanceof Output.StopAfter stop) {
      return action.setStopAfter(stop.move().number());
    } else if (output instanceof Output.Extend extend) {
      return action.setExtendTo(extend.route().get(extend.route().size() - 1).number());
    } else if (output instanceof Output.StartCharging start) {
      return action.setStartCharging(start.site().name());
    } else if (output instanceof Output.StopCharging) {
      return action.setStopCharging(true);
    } else if (output instanceof Output.Cancel cancel) {
      return action.setCancel(cancel.move().number());
    } else if (output instanceof Output.Remember remember) {
      return action.setRemember(remember.memory().site());
    } else if (output instanceof Output.Alerted alerted) {
      return action.setAlert(trouble(alerted.alert(), alerted.raised(), alerted.detail()));
    }
    throw new AssertionError(output);
  }

  private static Delivery.Builder delivery(Topic topic, Envelope message) {
    return Delivery.newBuilder().setTopic(address(topic)).setEnvelope(message);
  }

  private static Address.Builder address(Topic topic) {
    return Address.newBuilder()
        .setKind(Address.Kind.valueOf(topic.kind().name()))
        .setSite(topic.site())
        .setRobot(topic.robot());
  }

  private static Trouble.Builder trouble(Alert alert, boolean raised, String detail) {
    return Trouble.newBuilder().setAlert(alert).setRaised(raised).setDetail(detail);
  }
}
