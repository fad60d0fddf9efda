package dev.roost.core.consensus.search;

import dev.roost.core.consensus.search.Bound.Event;
import dev.roost.core.consensus.search.Bound.Kind;
import dev.roost.core.consensus.search.History.Fact;
import dev.roost.core.consensus.search.Input.Letter;
import dev.roost.core.consensus.search.Input.Misses;
import dev.roost.core.consensus.search.Input.Own;
import dev.roost.core.consensus.search.Robots.Node;
import dev.roost.core.consensus.search.Robots.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Visits every state of the swarm within a {@link Bound}, breadth first, so that the trace to a
 * broken rule is a shortest one. A robot may hear another's latest messages at any time, any number
 * of times, or never.
 */
final class Search {
  private final Bound bound;
  private final Robots robots;
  private final List<Offer> offers = new ArrayList<>();
  private final Map<Set<Fact>, History> histories = new HashMap<>();
  private final Set<Swarm> seen = new HashSet<>();
  private final Queue<Swarm> open = new ArrayDeque<>();
  private String brokenRule = "";
  private List<String> trace = List.of();

  /**
   * @param steps from the start to the furthest state
   * @param closed whether no step leads to a state that has not been visited
   * @param brokenRule empty if every state keeps all the rules
   * @param trace the steps to the broken rule
   */
  record Result(
      int states,
      int robotStates,
      int steps,
      boolean closed,
      String brokenRule,
      List<String> trace) {
    @Override
    public String toString() {
      return "%,d states, %,d of single robots, %s %d steps"
              .formatted(states, robotStates, closed ? "closed after" : "stopped at", steps)
          + (brokenRule.isEmpty() ? "" : ": " + brokenRule + "\n  " + String.join("\n  ", trace));
    }
  }

  /** One way in which an event of the bound can happen. */
  private record Offer(int event, int robot, Input input) {}

  private Search(Bound bound, Set<Bug> bugs) {
    this.bound = bound;
    robots = new Robots(bound, bugs);
    for (int event = 0; event < bound.events().size(); event++) {
      addOffers(event);
    }
  }

  static Result run(Bound bound, Set<Bug> bugs) {
    return new Search(bound, bugs).run();
  }

  private Result run() {
    visit(start());
    int steps = 0;
    while (brokenRule.isEmpty() && !open.isEmpty() && steps < bound.steps()) {
      for (int left = open.size(); left > 0 && brokenRule.isEmpty(); left--) {
        expand(open.remove());
      }
      steps += open.isEmpty() ? 0 : 1;
    }
    return new Result(seen.size(), robots.size(), steps, open.isEmpty(), brokenRule, trace);
  }

  private void addOffers(int index) {
    Event event = bound.events().get(index);
    List<String> ids = bound.robots();
    for (String id : ids.stream().filter(event.robots()::contains).toList()) {
      for (Input input : event.kind().inputs(id)) {
        for (int robot = 0; robot < ids.size(); robot++) {
          if (ids.get(robot).equals(id) != input instanceof Misses) {
            offers.add(new Offer(index, robot, input));
          }
        }
      }
    }
  }

  /** The first robot founds the ledger, and the other members join it. */
  private Swarm start() {
    Swarm swarm =
        Swarm.of(bound.robots().stream().map(robots::blank).toList(), new History(Set.of()));
    swarm = talk(after(after(swarm, 0, Own.BIDS), 0, Own.FOUNDS));
    if (!bound.holder().isEmpty()) {
      swarm = talk(after(swarm, bound.robots().indexOf(bound.holder()), Own.ASKS));
    }
    return swarm.withoutPast();
  }

  /** The members hear each other until nothing changes. */
  private Swarm talk(Swarm from) {
    Swarm swarm = from;
    int members = bound.members().length();
    for (int to = 0; to < members; to++) {
      for (int sender = 0; sender < members; sender++) {
        for (Letter letter : sender == to ? List.<Letter>of() : swarm.robot(sender).latest) {
          swarm = after(swarm, to, letter);
        }
      }
    }
    return swarm.equals(from) ? from : talk(swarm);
  }

  private Swarm after(Swarm swarm, int robot, Input input) {
    Step step = robots.step(swarm.robot(robot), input, false);
    return swarm.after(robot, step, historyAfter(swarm, step), swarm.late, swarm.spent);
  }

  private void expand(Swarm swarm) {
    for (int robot = 0; robot < swarm.size(); robot++) {
      for (int sender = 0; sender < swarm.size(); sender++) {
        for (Letter letter : swarm.robot(sender).latest) {
          if (isFor(swarm.robot(robot), letter)) {
            branch(swarm, robot, letter, swarm.late, swarm.spent);
          }
        }
      }
      for (Letter letter : swarm.late) {
        if (isFor(swarm.robot(robot), letter)) {
          List<Letter> rest = new ArrayList<>(swarm.late);
          rest.remove(letter);
          branch(swarm, robot, letter, rest, swarm.spent);
        }
      }
      if (swarm.robot(robot).state.saving()) {
        branch(swarm, robot, Own.FINISHES_ITS_SAVE, swarm.late, swarm.spent);
      }
    }
    for (Offer offer : offers) {
      if (!isSpent(swarm.spent, offer.event())) {
        branch(swarm, offer.robot(), offer.input(), swarm.late, swarm.spent | 1 << offer.event());
      }
    }
  }

  /** Only a robot that bids or keeps subscribes to claims. */
  private static boolean isFor(Node robot, Letter letter) {
    return !letter.from().equals(robot.state.id())
        && (robot.state.leads() || letter.message().hasLedger());
  }

  /** Takes the step with a prompt save, and with a slow one if the bound has one left. */
  private void branch(Swarm swarm, int robot, Input input, List<Letter> late, int spent) {
    Node from = swarm.robot(robot);
    try {
      Step prompt = robots.step(from, input, false);
      if (prompt.next() == from) {
        return;
      }
      take(swarm, robot, prompt, late, spent);
      for (int event = 0; event < bound.events().size(); event++) {
        if (isLeft(event, Kind.SLOW_SAVE, from, spent)) {
          Step slow = robots.step(from, input, true);
          if (slow.next() != prompt.next()) {
            take(swarm, robot, slow, late, spent | 1 << event);
          }
        }
      }
    } catch (IllegalStateException invariant) {
      List<String> steps = new ArrayList<>(swarm.trace());
      steps.add(from.state.id() + ": " + input);
      fail(invariant.getMessage(), steps);
    }
  }

  /** The messages that the step replaces are lost, but for those that the bound lets be late. */
  private void take(Swarm swarm, int robot, Step step, List<Letter> late, int spent) {
    if (step.next().round() > bound.rounds()) {
      return;
    }
    visit(swarm.after(robot, step, historyAfter(swarm, step), late, spent));
    for (int event = 0; event < bound.events().size(); event++) {
      if (isLeft(event, Kind.LATE, step.next(), spent)) {
        for (Letter letter : step.replaced()) {
          List<Letter> more = new ArrayList<>(late);
          more.add(letter);
          take(swarm, robot, step, more, spent | 1 << event);
        }
      }
    }
  }

  private boolean isLeft(int index, Kind kind, Node robot, int spent) {
    Event event = bound.events().get(index);
    return event.kind() == kind
        && !isSpent(spent, index)
        && event.robots().contains(robot.state.id());
  }

  private static boolean isSpent(int spent, int event) {
    return (spent & 1 << event) != 0;
  }

  private History historyAfter(Swarm swarm, Step step) {
    return swarm.history.has(step.facts())
        ? swarm.history
        : histories.computeIfAbsent(swarm.history.factsWith(step.facts()), History::new);
  }

  private void visit(Swarm swarm) {
    if (seen.add(swarm)) {
      open.add(swarm);
      swarm.history.brokenRule(swarm.states()).ifPresent(rule -> fail(rule, swarm.trace()));
    }
  }

  private void fail(String rule, List<String> steps) {
    if (brokenRule.isEmpty()) {
      brokenRule = rule;
      trace = steps;
    }
  }
}
