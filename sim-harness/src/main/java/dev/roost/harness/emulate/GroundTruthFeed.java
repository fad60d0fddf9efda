package dev.roost.harness.emulate;

import dev.roost.core.step.Output;
import dev.roost.drive.Move;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.BodyChange;
import dev.roost.harness.run.GroundTruth;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;

/**
 * Carries what robots do, from their threads to the run's {@link GroundTruth}, and keeps mission
 * time. Any thread may report; the other methods are for the run's thread.
 */
final class GroundTruthFeed {
  private record Event(long atNanos, DoubleConsumer apply) {}

  private final Queue<Event> events = new ConcurrentLinkedQueue<>();
  private final GroundTruth groundTruth;
  private final UserMessages userMessages;
  private Mission mission;
  private long revision;
  private boolean released;
  private long releasedAtNanos;
  private double seconds;

  GroundTruthFeed(
      Mission mission, long revision, GroundTruth groundTruth, UserMessages userMessages) {
    this.userMessages = userMessages;
    this.mission = mission;
    this.revision = revision;
    this.groundTruth = groundTruth;
  }

  void placed(String robot, String site) {
    report(at -> place(at, robot, site));
  }

  /** The robot's body is known from now on, so that its moves are held against capacities. */
  void putDown(String robot, String site) {
    report(at -> groundTruth.bodies().putDown(robot, graph().indexOf(site)));
  }

  void moved(String robot, BodyChange change, Move move) {
    report(
        at -> {
          groundTruth.bodies().apply(robot, change, move);
          groundTruth.setHalted(
              robot, change == BodyChange.HALTED && groundTruth.bodies().isInTheWay(robot));
        });
  }

  void charging(String robot, boolean charging) {
    report(at -> groundTruth.bodies().setCharging(robot, charging));
  }

  void stranded(String robot) {
    report(at -> groundTruth.strand(robot));
  }

  void dutyChanged(String robot, Duty duty) {
    report(at -> groundTruth.setDuty(at, robot, duty));
  }

  void announced(String robot, Presence presence) {
    report(at -> groundTruth.announce(at, robot, presence));
  }

  void outOfService(String robot) {
    report(at -> groundTruth.takeOutOfService(at, robot));
  }

  void lost(String robot) {
    report(at -> groundTruth.lose(at, robot));
  }

  void alerted(String robot, Output.Alerted alert) {
    report(at -> groundTruth.alert(at, robot, alert));
  }

  void departed(String robot, String from, String to, String goal) {
    report(
        at -> {
          if (graph().indexOf(from) >= 0 && graph().indexOf(to) >= 0) {
            groundTruth.depart(
                at,
                robot,
                graph().indexOf(from),
                graph().indexOf(to),
                graph().indexOf(graph().indexOf(goal) < 0 ? to : goal));
          } else {
            place(at, robot, to);
          }
        });
  }

  void arrived(String robot) {
    report(at -> groundTruth.arrive(at, robot));
  }

  /** The target changes when the first robot takes the revision, whoever deployed it. */
  void revised(long number, Mission revised) {
    report(
        at -> {
          if (number > revision) {
            revision = number;
            retarget(at, revised);
          }
        });
  }

  /** Mission time starts now. All that has happened so far did so at time 0. */
  void release() {
    released = true;
    releasedAtNanos = System.nanoTime();
  }

  /** Brings the ground truth up to now, but not past the limit, and returns the mission time. */
  double advance(double limitSeconds) {
    double now = Math.min(limitSeconds, missionSeconds(System.nanoTime()));
    while (!events.isEmpty() && missionSeconds(events.element().atNanos()) <= now) {
      Event event = events.remove();
      // Threads may queue in another order than they read the clock in.
      seconds = Math.max(seconds, missionSeconds(event.atNanos()));
      event.apply().accept(seconds);
    }
    seconds = now;
    return seconds;
  }

  GroundTruth groundTruth() {
    return groundTruth;
  }

  /** The latest revision that has the run's sites. */
  Mission mission() {
    return mission;
  }

  /** A robot at a site that the run did not start with counts nowhere. */
  private void place(double at, String robot, String site) {
    if (graph().indexOf(site) < 0) {
      groundTruth.lose(at, robot);
    } else {
      groundTruth.place(at, robot, graph().indexOf(site));
    }
  }

  private void retarget(double at, Mission revised) {
    List<String> sites = graph().sites();
    if (revised.graph().sites().equals(sites)) {
      mission = revised;
    } else if (!Set.copyOf(sites).containsAll(revised.graph().sites())) {
      userMessages.warn(
          "a revision has added sites, which this run's counts and summary leave out");
    }
    groundTruth.revise(at, revised);
  }

  private SiteGraph graph() {
    return mission.graph();
  }

  private void report(DoubleConsumer apply) {
    events.add(new Event(System.nanoTime(), apply));
  }

  private double missionSeconds(long nanos) {
    return released ? Math.max(0, (nanos - releasedAtNanos) / 1e9) : 0;
  }
}
