package dev.roost.core.orders;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Signatures;
import dev.roost.proto.Control;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;

/** The revision and the control that the robot follows. An older one never replaces them. */
public final class CurrentOrders {
  private final MissionLoader loader;
  private final ByteString operatorKey;
  private Revision revision;
  private Control control;
  private Orders summary;
  private LoadedMission loaded;

  public CurrentOrders(RobotMemory memory, ByteString operatorKey, MissionLoader loader) {
    this.loader = loader;
    this.operatorKey = operatorKey;
    revision = memory.revision();
    control = memory.control();
    summary = OrderPrecedence.summarize(revision, control);
    loaded = loader.load(revision.getText());
  }

  public Revision revision() {
    return revision;
  }

  public Control control() {
    return control;
  }

  public Orders summary() {
    return summary;
  }

  public LoadedMission loaded() {
    return loaded;
  }

  /**
   * Takes the revision if it is newer, and returns whether it was.
   *
   * @throws InputException if it is newer but cannot be followed
   */
  public boolean offer(Revision offered) {
    Orders offeredSummary = OrderPrecedence.summarize(offered, control);
    if (OrderPrecedence.compareRevisions(offeredSummary, summary) <= 0) {
      return false;
    }
    String name = "revision " + offered.getNumber();
    requireSigned(name, operatorKey.isEmpty() || Signatures.verify(swarm(), offered, operatorKey));
    LoadedMission next = loader.load(offered.getText());
    if (!next.mission().name().equals(swarm())) {
      throw new InputException(name + " is for the swarm '" + next.mission().name() + "'");
    }
    revision = offered;
    summary = offeredSummary;
    loaded = next;
    return true;
  }

  /**
   * Takes the control if it is newer, and returns whether it was.
   *
   * @throws InputException if it is newer but not the operator's
   */
  public boolean offer(Control offered) {
    Orders offeredSummary =
        summary.toBuilder().setEpoch(offered.getEpoch()).setPaused(offered.getPaused()).build();
    if (OrderPrecedence.compareControls(offeredSummary, summary) <= 0) {
      return false;
    }
    requireSigned(
        offered.getPaused() ? "a pause" : "a release",
        operatorKey.isEmpty() || Signatures.verify(swarm(), offered, operatorKey));
    control = offered;
    summary = offeredSummary;
    return true;
  }

  private String swarm() {
    return loaded.mission().name();
  }

  private static void requireSigned(String order, boolean signed) {
    if (!signed) {
      throw new InputException(order + " is not signed with the operator's key");
    }
  }
}
