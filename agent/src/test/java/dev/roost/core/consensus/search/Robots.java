package dev.roost.core.consensus.search;

import dev.roost.core.consensus.search.History.Fact;
import dev.roost.core.consensus.search.Input.Letter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every state that a single robot has been in, and the steps between them. Many states of the swarm
 * share a robot's state, and the shipped classes run only once for each state and input.
 */
final class Robots {
  private final Bound bound;
  private final Set<Bug> bugs;
  private final Map<RobotState, Node> nodes = new HashMap<>();
  private final Map<Letter, Letter> letters = new HashMap<>();

  /** There is one for each state, so nodes are compared by identity, as their letters are. */
  static final class Node {
    final RobotState state;
    final List<Letter> latest;
    private final IdentityHashMap<Input, Step> steps = new IdentityHashMap<>(4);
    private final IdentityHashMap<Input, Step> stepsWithSlowSave = new IdentityHashMap<>(1);

    private Node(RobotState state, List<Letter> latest) {
      this.state = state;
      this.latest = latest;
    }

    /** The highest round of ballots that it has bid for, counting the first keeper's as 0. */
    long round() {
      return latest.isEmpty()
          ? 0
          : (latest.get(latest.size() - 1).message().getLedger().getBid() >> Letter.BOOT_BITS) - 1;
    }
  }

  record Step(Input input, Node next, List<Fact> facts, List<Letter> replaced) {}

  Robots(Bound bound, Set<Bug> bugs) {
    this.bound = bound;
    this.bugs = bugs;
  }

  int size() {
    return nodes.size();
  }

  Node blank(String id) {
    return nodeOf(RunningRobot.blank(id, bound, bugs));
  }

  Step step(Node from, Input input, boolean slowSave) {
    IdentityHashMap<Input, Step> known = slowSave ? from.stepsWithSlowSave : from.steps;
    Step step = known.get(input);
    if (step == null) {
      RunningRobot.Outcome outcome = RunningRobot.step(from.state, input, slowSave, bound, bugs);
      step =
          new Step(
              input,
              nodeOf(outcome.state()),
              List.copyOf(outcome.facts()),
              shared(outcome.replaced()));
      known.put(input, step);
    }
    return step;
  }

  private Node nodeOf(RobotState state) {
    return nodes.computeIfAbsent(state, any -> new Node(state, shared(state.latest())));
  }

  private List<Letter> shared(List<Letter> some) {
    return some.stream().map(letter -> letters.computeIfAbsent(letter, any -> letter)).toList();
  }
}
