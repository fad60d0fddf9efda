package dev.roost.harness.fault;

import dev.roost.mission.FloorOrders;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A swarm that faults can be inflicted on, simulated or emulated. A method that returns a {@link
 * Runnable} returns what heals the fault.
 *
 * @param <R> a running robot
 */
public interface FaultTarget<R extends RobotSelection.Candidate> {
  /** Runs the action at this mission time. */
  void at(double seconds, Runnable action);

  List<R> running();

  /** Healing starts the robot again, with what it had saved. */
  Runnable crash(R robot, boolean powerCut);

  /** Starts a new robot at this site, or at a random one. */
  void join(Optional<String> site);

  Runnable stopBroker();

  Runnable addNoise(Fault.Noise noise);

  Runnable cut(R robot, Fault.Direction blocked);

  Runnable damageDrive(R robot, boolean hangs);

  Runnable stall(R robot);

  Runnable deadSpot(String site);

  Runnable block(String from, String to);

  Runnable killChargers(String site);

  Runnable weakenBattery(R robot, double lasts);

  /** Deploys the mission in force, with these changes to the operator's standing orders. */
  void changeOrders(UnaryOperator<FloorOrders> change);

  Runnable pause();

  /**
   * Inflicts a fault that needs a virtual network, clock, disk or vehicle, on those robots that it
   * selects.
   */
  Runnable inflictVirtually(Fault fault, Function<RobotSelection, List<R>> select);

  /** Deploys these target weights, in the order of the sites. */
  void retarget(double[] weights);
}
