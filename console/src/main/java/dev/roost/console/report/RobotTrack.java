package dev.roost.console.report;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Duty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where one robot was over a run, step by step. */
final class RobotTrack {
  /** The page knows them by their order. */
  enum State {
    WORKING,
    CHARGING,
    RECALLED,
    OUT_OF_SERVICE,
    LOST,
    GOING_TO_CHARGE,
    WAITING_TO_CHARGE
  }

  /** The robot crosses an edge over this time, and then stands at its end. A stay has no length. */
  record Step(double sinceSeconds, double untilSeconds, int from, int to, State state) {}

  private final SiteGraph map;
  private final CrossedEdges crossed;
  private final List<Step> steps = new ArrayList<>();
  private State state = State.WORKING;
  private State duty = State.WORKING;
  private int place = SiteStay.NOWHERE;

  /** The move under way becomes steps only when it ends, since its length is known only then. */
  private int destination = SiteStay.NOWHERE;

  private double departedSeconds;

  RobotTrack(SiteGraph map, CrossedEdges crossed) {
    this.map = map;
    this.crossed = crossed;
  }

  List<Step> steps() {
    return steps;
  }

  void stand(double seconds, int at) {
    stop(seconds);
    place = at;
    state = duty;
    addStay(seconds);
  }

  /** A log may leave out the arrival between two departures. */
  void depart(double seconds, int from, int to) {
    if (destination == from) {
      arrive(seconds, from);
    }
    stop(seconds);
    place = from;
    destination = to;
    departedSeconds = seconds;
    state = duty;
  }

  void arrive(double seconds, int at) {
    if (destination != at) {
      stand(seconds, at);
      return;
    }
    addMove(crossed.between(place, destination), seconds, seconds);
  }

  void remove(double seconds, boolean outOfService) {
    stop(seconds);
    state = outOfService ? State.OUT_OF_SERVICE : State.LOST;
    duty = outOfService ? duty : State.WORKING;
    addStay(seconds);
  }

  /** A robot that is on an edge shows its new duty for all of that edge. */
  void takeUp(double seconds, Duty next) {
    boolean removed = state != duty;
    duty =
        switch (next) {
          case DUTY_WORK -> State.WORKING;
          case DUTY_RECALLED -> State.RECALLED;
          case DUTY_GOING_TO_CHARGE -> State.GOING_TO_CHARGE;
          case DUTY_WAITING_TO_CHARGE -> State.WAITING_TO_CHARGE;
          default -> State.CHARGING;
        };
    if (!removed && state != duty) {
      state = duty;
      if (destination == SiteStay.NOWHERE) {
        addStay(seconds);
      }
    }
  }

  /** Cuts the move under way short. Up to here, it is taken to have gone at the map's pace. */
  void stop(double seconds) {
    if (destination != SiteStay.NOWHERE) {
      int[] edges = crossed.between(place, destination);
      addMove(edges, Math.max(seconds, departedSeconds + travelSeconds(edges)), seconds);
    }
  }

  /** From this step on, keeps only the last to begin in each slice. The very first always stays. */
  void thinFrom(int first, double sliceSeconds) {
    if (sliceSeconds == 0) {
      return;
    }
    int kept = first;
    for (int next = first; next < steps.size(); next++) {
      Step step = steps.get(next);
      boolean supersedes =
          kept > 1
              && (long) (steps.get(kept - 1).sinceSeconds() / sliceSeconds)
                  == (long) (step.sinceSeconds() / sliceSeconds);
      steps.set(supersedes ? kept - 1 : kept++, step);
    }
    steps.subList(kept, steps.size()).clear();
  }

  private void addStay(double seconds) {
    if (place != SiteStay.NOWHERE) {
      steps.add(new Step(seconds, seconds, place, place, state));
    }
  }

  /** Shares the move's time among its edges, and leaves out those that begin after it stopped. */
  private void addMove(int[] edges, double dueSeconds, double stoppedSeconds) {
    double whole = travelSeconds(edges);
    if (edges.length <= 1) {
      steps.add(new Step(departedSeconds, dueSeconds, place, destination, state));
    } else {
      double since = departedSeconds;
      for (int i = 0; i < edges.length && since <= stoppedSeconds; i++) {
        Edge edge = map.edge(edges[i]);
        double share = whole > 0 ? edge.travelSeconds() / whole : 1.0 / edges.length;
        double until = Math.min(dueSeconds, since + share * (dueSeconds - departedSeconds));
        steps.add(new Step(since, until, edge.from(), edge.to(), state));
        since = until;
      }
    }
    Step last = steps.get(steps.size() - 1);
    place = dueSeconds > stoppedSeconds ? last.from() : last.to();
    destination = SiteStay.NOWHERE;
  }

  private double travelSeconds(int[] edges) {
    return Arrays.stream(edges).mapToDouble(edge -> map.edge(edge).travelSeconds()).sum();
  }
}
