package dev.roost.core;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.census.Terms;
import dev.roost.proto.Control;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import dev.roost.wire.Precedence;
import dev.roost.wire.Signatures;

/** The revision and the control that the robot follows. An older one never replaces them. */
final class StandingOrders {
  private final MissionLoader loader;
  private final ByteString operatorKey;
  private Revision revision;
  private Control control;
  private Orders summary;
  private Terms terms;

  StandingOrders(Memory memory, ByteString operatorKey, MissionLoader loader) {
    this.loader = loader;
    this.operatorKey = operatorKey;
    revision = memory.revision();
    control = memory.control();
    summary = Precedence.summarize(revision, control);
    terms = loader.load(revision.getText());
  }

  Revision revision() {
    return revision;
  }

  Control control() {
    return control;
  }

  Memory memory(String site) {
    return new Memory(site, revision, control);
  }

  Orders summary() {
    return summary;
  }

  Terms terms() {
    return terms;
  }

  /**
   * Takes the revision if it is newer, and returns whether it was.
   *
   * @throws InputException if it is newer but cannot be followed
   */
  boolean offer(Revision offered) {
    Orders offeredSummary = Precedence.summarize(offered, control);
    if (Precedence.compareRevisions(offeredSummary, summary) <= 0) {
      return false;
    }
    String name = "revision " + offered.getNumber();
    requireSigned(name, operatorKey.isEmpty() || Signatures.verify(swarm(), offered, operatorKey));
    Terms loaded = loader.load(offered.getText());
    if (!loaded.mission().name().equals(swarm())) {
      throw new InputException(name + " is for the swarm '" + loaded.mission().name() + "'");
    }
    revision = offered;
    summary = offeredSummary;
    terms = loaded;
    return true;
  }

  /**
   * Takes the control if it is newer, and returns whether it was.
   *
   * @throws InputException if it is newer but not the operator's
   */
  boolean offer(Control offered) {
    Orders offeredSummary =
        summary.toBuilder().setEpoch(offered.getEpoch()).setPaused(offered.getPaused()).build();
    if (Precedence.compareControls(offeredSummary, summary) <= 0) {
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
    return terms.mission().name();
  }

  private static void requireSigned(String order, boolean signed) {
    if (!signed) {
      throw new InputException(order + " is not signed with the operator's key");
    }
  }
}
