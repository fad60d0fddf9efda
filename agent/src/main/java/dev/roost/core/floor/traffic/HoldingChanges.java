package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.body.Position;
import dev.roost.core.time.Timing;
import dev.roost.mission.Mission;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;

/** Which changes to a holding cannot wait. Every robot hears and logs each one that is written. */
final class HoldingChanges {
  private static final long LONGEST_WAIT_OF_MINOR_CHANGES = 20 * SECOND;

  private static final HeldWay NOWHERE = HeldWay.of(Holding.getDefaultInstance());

  private HoldingChanges() {}

  /** False for the mere beat of a robot at rest, which can wait for the keeper's next review. */
  static boolean needsAnswer(Holding written, Holding claimed) {
    return claimed.getRequest() != written.getRequest()
        || claimed.getStep() != written.getStep()
        || !HeldWay.of(claimed).position().equals(HeldWay.of(written).position())
        || claimed.getDisk() != written.getDisk()
        || claimed.getDuty() != written.getDuty()
        || claimed.getFixed() != written.getFixed()
        || claimed.getBoot() != written.getBoot();
  }

  /** Minor changes are a battery's level, and progress that neither takes nor frees any room. */
  static boolean isMajor(Holding written, Traveller robot, Mission mission) {
    Holding current = robot.holding();
    boolean newRequest = current.getRequest() != written.getRequest();
    boolean hasNewSteps =
        current.getListens()
            && current.getWayCount() > 1
            && (newRequest
                || current.getStep() + current.getWayCount()
                    != written.getStep() + written.getWayCount());
    return hasNewSteps
        || (newRequest && current.getCharger())
        || (newRequest && robot.way().position() instanceof Position.Halted)
        || robot.way().hasFallenBack() != HeldWay.of(written).hasFallenBack()
        || !withoutMinorParts(current).equals(withoutMinorParts(written))
        || !robot.footprint(mission).limits().equals(Footprint.of(written, mission).limits());
  }

  private static Holding withoutMinorParts(Holding holding) {
    return NOWHERE
        .writeTo(holding.toBuilder())
        .clearRequest()
        .clearStep()
        .setEnergy(Energy.newBuilder().setFaultyCharger(holding.getEnergy().getFaultyCharger()))
        .build();
  }

  /**
   * For how long minor changes are gathered. A battery's level must be known to about a hundredth.
   */
  static long minorWait(Mission mission) {
    return mission
        .battery()
        .map(battery -> Timing.nanos(Math.min(battery.runSeconds(), battery.chargeSeconds()) / 100))
        .map(wait -> Math.max(SECOND, Math.min(wait, LONGEST_WAIT_OF_MINOR_CHANGES)))
        .orElse(LONGEST_WAIT_OF_MINOR_CHANGES);
  }
}
