package dev.roost.harness.emulate;

import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.Tally;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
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
  private final Notices notices;
  private Mission mission;
  private long revision;
  private boolean released;
  private long releasedAtNanos;
  private double seconds;

  Truth(Mission mission, long revision, Tally tally, Notices notices) {
    this.notices = notices;
    this.mission = mission;
    this.revision = revision;
    this.tally = tally;
  }

  void placed(String robot, String site) {
    report(at -> place(at, robot, site));
  }

  void removed(String robot) {
    report(at -> tally.remove(at, robot));
  }

  void departed(String robot, String from, String to) {
    report(
        at -> {
          if (graph().indexOf(from) >= 0 && graph().indexOf(to) >= 0) {
            tally.depart(at, robot, graph().indexOf(from), graph().indexOf(to));
          } else {
            place(at, robot, to);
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
            retarget(at, revised);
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

  /** A robot at a site that the run did not start with counts nowhere. */
  private void place(double at, String robot, String site) {
    if (graph().indexOf(site) < 0) {
      tally.remove(at, robot);
    } else {
      tally.place(at, robot, graph().indexOf(site));
    }
  }

  /** Sainte-Laguë splits the robots of some sites as it does among all, so a subset will do. */
  private void retarget(double at, Mission revised) {
    List<String> sites = graph().sites();
    if (revised.graph().sites().equals(sites)) {
      mission = revised;
    } else if (!Set.copyOf(sites).containsAll(revised.graph().sites())) {
      notices.warn("a revision has added sites, which this run's counts and summary leave out");
    }
    double[] weights =
        sites.stream()
            .mapToInt(revised.graph()::indexOf)
            .mapToDouble(site -> site < 0 ? 0 : revised.targetShare(site))
            .toArray();
    double sum = Math.max(Arrays.stream(weights).sum(), Double.MIN_NORMAL);
    tally.retarget(at, Arrays.stream(weights).map(weight -> weight / sum).toArray());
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
