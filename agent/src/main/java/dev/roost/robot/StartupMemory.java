package dev.roost.robot;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Signatures;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;
import java.util.function.Consumer;

/**
 * Decides between what a robot is told at its start and what it remembers.
 *
 * @param given from its settings; the site may be empty
 * @param operatorKey empty if orders need no signature
 * @param tryOut throws InputException for a revision that cannot be followed
 */
record StartupMemory(
    String swarm,
    RobotMemory given,
    ByteString operatorKey,
    Consumer<Revision> tryOut,
    Consumer<String> warnings) {
  RobotMemory with(SavedState saved) {
    if (!saved.swarm().equals(swarm)) {
      warnings.accept("forgetting the swarm '" + saved.swarm() + "', as the mission is another");
      return given;
    }
    RobotMemory remembered = saved.memory();
    boolean putDown = isPutDown(saved);
    return new RobotMemory(
        putDown ? given.site() : remembered.site(),
        revision(remembered.revision()),
        control(remembered.control()),
        putDown ? withoutPosition(remembered.ledger()) : remembered.ledger());
  }

  /**
   * A service is told the same site at every start, wherever the robot has gone since. So that is
   * only news if someone has changed it, or if the robot has been off the floor.
   */
  private boolean isPutDown(SavedState saved) {
    return !given.site().isEmpty()
        && (!given.site().equals(saved.givenSite())
            || saved.memory().ledger().getSavedBy().getAway());
  }

  private static Ledger withoutPosition(Ledger ledger) {
    return ledger.hasSavedBy()
        ? ledger.toBuilder()
            .setSavedBy(ledger.getSavedBy().toBuilder().clearWay().clearAway().clearPutDownAt())
            .build()
        : ledger;
  }

  private Revision revision(Revision remembered) {
    if (remembered.getNumber() == 0) {
      return given.revision();
    }
    String name = "revision " + remembered.getNumber();
    if (!operatorKey.isEmpty() && !Signatures.verify(swarm, remembered, operatorKey)) {
      warnings.accept("forgetting " + name + ", which is not signed with the operator's key");
      return given.revision();
    }
    try {
      tryOut.accept(remembered);
      return remembered;
    } catch (InputException e) {
      warnings.accept("forgetting " + name + ", which cannot be followed: " + e.getMessage());
      return given.revision();
    }
  }

  private Control control(Control remembered) {
    if (remembered.getEpoch() == 0) {
      return given.control();
    }
    if (!operatorKey.isEmpty() && !Signatures.verify(swarm, remembered, operatorKey)) {
      warnings.accept("forgetting a pause or release that is not signed with the operator's key");
      return given.control();
    }
    return remembered;
  }
}
