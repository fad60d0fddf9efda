package dev.roost.adapter.log;

import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.LogEntry.Address;
import dev.roost.proto.LogEntry.Step;

/** Turns logged steps back into the inputs that caused them. */
public final class StepDecoder {
  private StepDecoder() {}

  public static Input input(Step step) {
    return switch (step.getInputCase()) {
      case INPUT_NOT_SET -> Input.TICK;
      case RECEIVED ->
          new Input.Received(
              topic(step.getReceived().getTopic()), step.getReceived().getEnvelope());
      case CONNECTED -> new Input.Connected(step.getConnected());
      case DISCONNECTED -> new Input.Disconnected();
      case DROPPED -> new Input.Dropped(step.getDropped());
      case ARRIVED -> new Input.Drove(new DriveEvent.Arrived(step.getArrived()));
      case FAILED ->
          new Input.Drove(
              new DriveEvent.Failed(step.getFailed().getMove(), step.getFailed().getReason()));
      case LOCATED -> new Input.Drove(new DriveEvent.Located(step.getLocated()));
      case HEALTH ->
          new Input.Drove(
              new DriveEvent.Health(
                  DriveEvent.Condition.valueOf(step.getHealth().getCondition().name()),
                  step.getHealth().getDetail()));
      case TROUBLE ->
          new Input.Trouble(
              step.getTrouble().getAlert(),
              step.getTrouble().getRaised(),
              step.getTrouble().getDetail());
      case CHARGE ->
          new Input.Drove(
              new DriveEvent.Charge(step.getCharge().getLevel(), step.getCharge().getCharging()));
      case LEFT -> new Input.Drove(new DriveEvent.Left(step.getLeft()));
      case SAVED -> new Input.Saved(step.getSaved());
      case SAVE_FAILED -> new Input.SaveFailed();
      case STOP -> new Input.Stop();
    };
  }

  public static Topic topic(Address address) {
    return new Topic(
        Topic.Kind.valueOf(address.getKind().name()), address.getSite(), address.getRobot());
  }
}
