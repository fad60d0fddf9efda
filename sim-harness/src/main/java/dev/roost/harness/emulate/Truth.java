package dev.roost.harness.emulate;

import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.Tally;
import dev.roost.mission.Mission;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;

/**
 * Carries what robots do, from their threads to the run's {@link Tally}, and keeps mission time.
 * Any thread may report; the other methods are for the run's thread.
 */
final class Truth {
  private record Event(long atNanos, DoubleConsumer apply) {}

  private final Queue<Event> events = new ConcurrentLinkedQueue<>();
  private final Tally tally;
  private Mission mission;
  private long revision;
  private boolean sitesChanged;
  private boolean released;
  private long releasedAtNanos;
  private double seconds;

  Truth(Mission mission, long revision, Tally tally) {
    this.mission = mission;
    this.revision = revision;
    this.tally = tally;
  }

  /** A robot at a site that the mission lacks counts nowhere. */
  void placed(String robot, String site) {
    report(
        at -> {
          if (graph().indexOf(site) < 0) {
            tally.remove(at, robot);
          } else {
            tally.place(at, robot, graph().indexOf(site));
          }
        });
  }

  void removed(String robot) {
    report(at -> tally.remove(at, robot));
  }

  void departed(String robot, String from, String to) {
    report(
        at -> {
          if (graph().indexOf(from) >= 0 && graph().indexOf(to) >= 0) {
            tally.depart(at, robot, graph().indexOf(from), graph().indexOf(to));
          }
        });
  }

  void arrived(String robot) {
    report(at -> tally.arrive(at, robot));
  }

  /** The target changes when the first robot takes the revision, whoever deployed it. */
  void revised(long number, Mission revised) {
    report(
        at -> {
          if (number > revision) {
            revision = number;
            sitesChanged |= !revised.graph().sites().equals(graph().sites());
            if (!sitesChanged) {
              mission = revised;
              tally.retarget(at, revised.targetShares());
            }
          }
        });
  }

  /** Mission time starts now. All that has happened so far did so at time 0. */
  void release() {
    released = true;
    releasedAtNanos = System.nanoTime();
  }

  /** Brings the tally up to now, but not past the limit, and returns the mission time. */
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

  Tally tally() {
    return tally;
  }

  /** The latest revision that has the run's sites. */
  Mission mission() {
    return mission;
  }

  /** Whether the swarm has taken a revision that the tally cannot follow. */
  boolean sitesChanged() {
    return sitesChanged;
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
