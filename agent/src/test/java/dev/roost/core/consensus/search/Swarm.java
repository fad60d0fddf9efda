package dev.roost.core.consensus.search;

import dev.roost.core.consensus.search.Input.Letter;
import dev.roost.core.consensus.search.Robots.Node;
import dev.roost.core.consensus.search.Robots.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One state of the whole search. The step that first led to it is no part of its identity. */
final class Swarm {
  final History history;

  /** Messages that have been replaced by later ones, and may still arrive. */
  final List<Letter> late;

  /** A bit for each event of the bound that has happened. */
  final int spent;

  private final Node[] robots;
  private final @Nullable Swarm previous;
  private final @Nullable Step step;

  private Swarm(
      Node[] robots,
      History history,
      List<Letter> late,
      int spent,
      @Nullable Swarm previous,
      @Nullable Step step) {
    this.robots = robots;
    this.history = history;
    this.late = late;
    this.spent = spent;
    this.previous = previous;
    this.step = step;
  }

  static Swarm of(List<Node> robots, History history) {
    return new Swarm(robots.toArray(Node[]::new), history, List.of(), 0, null, null);
  }

  Swarm withoutPast() {
    return of(List.of(robots), history);
  }

  Swarm after(int robot, Step step, History history, List<Letter> late, int spent) {
    Node[] next = robots.clone();
    next[robot] = step.next();
    return new Swarm(next, history, late, spent, this, step);
  }

  int size() {
    return robots.length;
  }

  Node robot(int index) {
    return robots[index];
  }

  List<RobotState> states() {
    return Arrays.stream(robots).map(robot -> robot.state).toList();
  }

  /** The steps from the start, each with what its robot says afterwards. */
  List<String> trace() {
    if (previous == null || step == null) {
      return new ArrayList<>();
    }
    RobotState robot = step.next().state;
    List<String> steps = previous.trace();
    steps.add(
        "%s: %s%s\n      -> %s"
            .formatted(
                robot.id(), step.input(), robot.saving() ? ", not saved" : "", robot.latest()));
    return steps;
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof Swarm other
        && spent == other.spent
        && history.equals(other.history)
        && Arrays.equals(robots, other.robots)
        && late.equals(other.late);
  }

  @Override
  public int hashCode() {
    return ((Arrays.hashCode(robots) * 31 + history.hashCode()) * 31 + late.hashCode()) * 31
        + spent;
  }
}
