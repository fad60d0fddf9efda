package dev.roost.harness.stress;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.proto.Envelope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The robots whose places no keeper can have granted: those put down among the others, and those
 * that set out before their blank agents had heard any of them. Each is a stranger until it begins
 * a trip with the others' knowledge. It checks nothing itself.
 */
final class Strangers implements Checker {
  private final Set<String> blank = new HashSet<>();
  private final Set<String> putDown = new HashSet<>();
  private final Set<String> droveBlind = new TreeSet<>();
  private final Set<String> off = new HashSet<>();
  private final Set<String> missed = new HashSet<>();
  private boolean released;
  private boolean foundedBlind;

  boolean include(String robot) {
    return putDown.contains(robot) || droveBlind.contains(robot);
  }

  /** Whether the robot was off when strangers founded a ledger, and has begun no trip since. */
  boolean mayLack(String robot) {
    return missed.contains(robot);
  }

  boolean haveFoundedALedger() {
    return foundedBlind;
  }

  List<String> thatDroveBlind() {
    return List.copyOf(droveBlind);
  }

  void forget(String robot) {
    putDown.remove(robot);
    missed.remove(robot);
    droveBlind.remove(robot);
  }

  @Override
  public void released(VirtualSwarm swarm) {
    released = true;
  }

  @Override
  public void started(double seconds, String robot, Start start) {
    off.remove(robot);
    if (released && start != Start.REMEMBERING) {
      blank.add(robot);
    }
    if (released && start == Start.NEW) {
      putDown.add(robot);
    }
  }

  @Override
  public void ended(double seconds, String robot) {
    off.add(robot);
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (message.getLedger().getHoldingsCount() > 0 && blank.contains(topic.robot())) {
      foundedBlind = true;
      missed.addAll(off);
    }
  }

  @Override
  public void delivered(double seconds, String robot, Input.Received received) {
    if ((received.message().hasLedger() || received.message().hasClaim())
        && !blank.contains(received.topic().robot())) {
      blank.remove(robot);
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    if (blank.contains(robot)) {
      droveBlind.add(robot);
    } else if (!go.decision().getOnward()) {
      forget(robot);
    }
  }
}
