package dev.roost.harness.fault;

import java.util.List;
import java.util.Optional;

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

  Runnable freeze(R robot);

  Runnable stopBroker();

  Runnable addNoise(Fault.Noise noise);

  Runnable split(List<R> group, Fault.Direction blocked);

  Runnable cut(R robot, Fault.Direction blocked);

  Runnable drift(R robot, double speed);

  Runnable damageDrive(R robot, boolean hangs);

  /** Deploys these target weights, in the order of the sites. */
  void retarget(double[] weights);
}
