package dev.roost.frozen;

import com.google.protobuf.ByteString;
import dev.roost.core.Agent;
import dev.roost.core.Input;
import dev.roost.drive.DriveEvent;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.log.StepEncoder;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.LogEntry.Address;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Revision;
import dev.roost.wire.Topic;

/** An agent of release 0.1, spoken to in the steps of its log. */
final class FrozenAgent implements LoggedAgent {
  private final Agent agent;
  private final StepEncoder encoder;

  FrozenAgent(Agent agent) {
    this.agent = agent;
    encoder = new StepEncoder(agent);
  }

  @Override
  public Step step(long nowNanos, Step given) {
    Input input = input(given);
    return encoder.encode(nowNanos, input, agent.step(nowNanos, input));
  }

  @Override
  public ByteString snapshot() {
    return agent.snapshot();
  }

  @Override
  public Revision revision() {
    return agent.memory().revision();
  }

  @Override
  public Control control() {
    return agent.memory().control();
  }

  @Override
  public Ledger ledger() {
    return Ledger.getDefaultInstance();
  }

  @Override
  public boolean isFit() {
    return agent.inService();
  }

  private static Input input(Step step) {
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
      case STOP -> new Input.Stop();
      // Later kinds of input, such as the charge, never reached this core.
      default -> Input.TICK;
    };
  }

  private static Topic topic(Address address) {
    return new Topic(
        Topic.Kind.valueOf(address.getKind().name()), address.getSite(), address.getRobot());
  }
}
