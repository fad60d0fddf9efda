package dev.roost.harness.fault;

import java.util.List;
import java.util.Optional;

/** Something that goes wrong, or changes, during a run. docs/faults.md describes each. */
public sealed interface Fault {
  /**
   * The robots stop for good.
   *
   * @param powerCut the broker only notices when their keep-alive lapses
   */
  record Crash(RobotSelection robots, boolean powerCut) implements Fault {}

  /**
   * The robots crash, and start again with the same ids when the episode ends.
   *
   * @param powerCut as for a crash; their bodies halt too, and a write under way is lost
   * @param wipe they have lost all that they had saved
   */
  record Restart(RobotSelection robots, boolean powerCut, boolean wipe) implements Fault {
    public Restart(RobotSelection robots) {
      this(robots, false, false);
    }
  }

  /** New robots start, at one site or at random ones. */
  record Join(int robots, Optional<String> site) implements Fault {}

  /** The robots' processes stand still, while their clocks and inboxes do not. */
  record Freeze(RobotSelection robots) implements Fault {}

  /** The broker is down, and comes back without its retained messages. */
  record BrokerRestart() implements Fault {}

  /** On top of the link's own. Jitter is a further random delay, which reorders messages. */
  record Noise(double loss, double duplicates, double delaySeconds, double jitterSeconds)
      implements Fault {
    /** Both at once. */
    public Noise plus(Noise other) {
      return new Noise(
          1 - (1 - loss) * (1 - other.loss),
          1 - (1 - duplicates) * (1 - other.duplicates),
          delaySeconds + other.delaySeconds,
          jitterSeconds + other.jitterSeconds);
    }
  }

  /**
   * The robots hear each other, but not the rest of the swarm, or not the other way, or neither.
   */
  record Split(RobotSelection robots, Direction blocked) implements Fault {}

  /** Each robot's own link to the broker fails. */
  record Cut(RobotSelection robots, Direction blocked) implements Fault {}

  /** The robots' clocks run at this multiple of true time. */
  record Drift(RobotSelection robots, double speed) implements Fault {}

  /** Moves that the robots start fail, or else never finish. */
  record BadDrive(RobotSelection robots, boolean hangs) implements Fault {}

  /** The robots' bodies halt wherever they are, and their drives report nothing of it. */
  record Stall(RobotSelection robots) implements Fault {}

  /** The robots' drives lose the link to their vehicles, which drive on through their routes. */
  record VehicleOffline(RobotSelection robots) implements Fault {}

  /** Each write to the robots' disks takes this much longer. */
  record SlowDisk(RobotSelection robots, double delaySeconds) implements Fault {}

  /** The robots' disks refuse every write. */
  record DiskFails(RobotSelection robots) implements Fault {}

  /** No robot that stands at the site reaches the broker. */
  record DeadSpot(String site) implements Fault {}

  /** Every move between the two places fails, either way. */
  record Block(String from, String to) implements Fault {}

  /** The operator pauses the swarm, and resumes it when the episode ends. */
  record Pause() implements Fault {}

  /** The site's chargers give no charge. */
  record DeadCharger(String site) implements Fault {}

  /** The robots' batteries last only this part of the mission's run time. */
  record WeakBattery(RobotSelection robots, double lasts) implements Fault {}

  /** The operator closes one place, or the lane between two, until the episode ends. */
  record Close(List<String> places) implements Fault {}

  /** The operator recalls the robots to the site, and releases them when the episode ends. */
  record Recall(RobotSelection robots, String site) implements Fault {}

  // Only stress draws the next seven, so only the scenario of a stress run may have them.

  /** The robots crash. When the episode ends they are carried off, and the operator says so. */
  record CarryOff(RobotSelection robots) implements Fault {}

  /** The robots break down. When the episode ends they are towed off, left on, and released. */
  record Tow(RobotSelection robots) implements Fault {}

  /** The zone's broker is down. */
  record ZoneDown(String zone) implements Fault {}

  /** For each of the robots, a second one runs with the same id. */
  record DuplicateId(RobotSelection robots) implements Fault {}

  /** The robots restart with another operator's key, and so refuse all orders. */
  record WrongKey(RobotSelection robots) implements Fault {}

  /** A faulty robot publishes one census of the site with these numbers, and is switched off. */
  record FalseCensus(String site, long version, long missionMillis, int count) implements Fault {}

  /** The operator deploys this mission, whose places and edges are among those of the run. */
  record Revise(String mission) implements Fault {}

  /** The operator deploys these target weights, in the order of the sites. */
  record Retarget(List<Double> weights) implements Fault {}

  /** Of messages, as the picked robots see them. */
  enum Direction {
    IN,
    OUT,
    BOTH
  }
}
