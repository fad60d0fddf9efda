package dev.roost.harness.emulate;

import dev.roost.InputException;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario;
import dev.roost.mission.Mission;
import java.util.Optional;

/**
 * What one process does in an emulation.
 *
 * @param joins its robots are guests in a running swarm, to which it gives no orders
 * @param stays the run goes on after the swarm has settled
 */
public record EmulationPlan(ProcessShare part, boolean joins, boolean stays, Scenario scenario) {
  /** Each robot costs three threads, so a slip of the finger could exhaust the machine. */
  private static final int MAX_ROBOTS = 5000;

  /** Refuses what cannot be carried out, before anything starts. */
  public void check(Mission mission, boolean embeddedBroker) {
    if (embeddedBroker && (joins || part.count() > 1)) {
      throw new InputException(
          "--part and --join need a broker that the others use too; add --broker URL or --zones");
    }
    if (part.count() > mission.robots()) {
      throw new InputException("there are more parts than robots; use fewer, or raise --robots");
    }
    long robots = (mission.robots() + part.count() - 1L) / part.count();
    for (Scenario.Episode episode : scenario.episodes()) {
      robots += episode.fault() instanceof Fault.Join join ? join.robots() : 0;
      Optional<String> obstacle = obstacle(episode.fault(), embeddedBroker);
      if (obstacle.isPresent()) {
        throw new InputException(
            "the fault at %s s (%s) %s"
                .formatted(episode.atSeconds(), episode.describe(), obstacle.get()));
      }
    }
    if (robots > MAX_ROBOTS) {
      throw new InputException(
          ("one process emulates at most %d robots, not %d; share them among machines with --part,"
                  + " or use 'roost simulate'")
              .formatted(MAX_ROBOTS, robots));
    }
  }

  private Optional<String> obstacle(Fault fault, boolean embeddedBroker) {
    if (fault instanceof Fault.BrokerRestart && !embeddedBroker) {
      return Optional.of("needs the embedded broker; drop --broker, or restart yours by hand");
    }
    if ((fault instanceof Fault.Retarget
            || fault instanceof Fault.Pause
            || fault instanceof Fault.Close
            || fault instanceof Fault.Recall)
        && joins) {
      return Optional.of(
          "would give orders to a swarm that is only joined; use 'roost deploy' or 'roost pause'");
    }
    if (fault instanceof Fault.VehicleOffline
        || fault instanceof Fault.SlowDisk
        || fault instanceof Fault.DiskFails
        || (fault instanceof Fault.Restart restart && (restart.wipe() || restart.powerCut()))) {
      return Optional.of(
          "needs a virtual disk or vehicle; run this scenario with 'roost simulate'");
    }
    boolean virtual =
        (fault instanceof Fault.Crash crash && crash.powerCut())
            || fault instanceof Fault.Freeze
            || fault instanceof Fault.Split
            || fault instanceof Fault.Drift;
    return !virtual
        ? Optional.empty()
        : Optional.of("needs a virtual network or clock; run this scenario with 'roost simulate'");
  }
}
