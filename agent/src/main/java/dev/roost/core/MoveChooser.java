package dev.roost.core;

import dev.roost.core.census.CensusParticipant;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import org.jspecify.annotations.Nullable;

/**
 * Asks the law for rates, runs the Poisson clock on their sum, and picks the trip when it rings.
 */
final class MoveChooser {
  /** Rounding must not make a law's next change seem to be now, or the agent would spin. */
  private static final long SOONEST_LAW_CHANGE = 1000;

  private final SharedParts context;
  private final CensusParticipant participant;
  private final Navigator navigator;
  private final Alerts alerts;
  private final PoissonClock clock;
  private double[] rates = {};
  private double total;
  private long movedAt = Timing.LONG_AGO;

  /** Derived from the rest, so no snapshot holds it. */
  private @Nullable NeighbourhoodView neighbourhood;

  MoveChooser(
      SharedParts context, CensusParticipant participant, Navigator navigator, Alerts alerts) {
    this.navigator = navigator;
    this.context = context;
    this.participant = participant;
    this.alerts = alerts;
    clock = new PoissonClock(context.random());
  }

  /** The robot has left its site, or come back to it. */
  void moved(long now) {
    movedAt = now;
    neighbourhood = null;
  }

  /** Stops the clock: time spent unable to move does not count towards the next move. */
  void hold(long now) {
    clock.setRate(now, 0);
  }

  /** Sets the rates from now on, and returns when to look again if nothing is heard. */
  long weigh(long now) {
    NeighbourhoodView view = participant.home() < 0 ? null : neighbourhood();
    if (view == null || !view.lookAt(now)) {
      hold(now);
      return Timing.NEVER;
    }
    long lawChangesAt = Timing.NEVER;
    try {
      Law law = context.loaded().law();
      sumRates(law, view);
      double secondsToChange = law.nextChangeSeconds(view.missionSeconds()) - view.missionSeconds();
      lawChangesAt = now + Math.max(SOONEST_LAW_CHANGE, Timing.nanos(secondsToChange));
      alerts.clear(Alert.ALERT_LAW_FAULT);
    } catch (RuntimeException fault) {
      total = 0;
      alerts.set(Alert.ALERT_LAW_FAULT, true, "the robot holds because its law failed: " + fault);
    }
    clock.setRate(now, total);
    return Math.min(lawChangesAt, total > 0 ? view.freshUntil() : Timing.NEVER);
  }

  private void sumRates(Law law, NeighbourhoodView view) {
    SiteGraph graph = context.loaded().graph();
    int[] edges = view.edges();
    rates = rates.length == edges.length ? rates : new double[edges.length];
    total = 0;
    for (int k = 0; k < edges.length; k++) {
      double rate = view.mayTake(edges[k]) ? law.rate(edges[k], view) : 0;
      rates[k] = view.readUnknown() ? 0 : rate;
      total += rates[k];
      if (rates[k] < 0 || !Double.isFinite(total)) {
        throw new ArithmeticException("the rate of " + graph.describe(edges[k]) + " is " + rate);
      }
    }
  }

  long ringsAt() {
    return clock.ringsAt();
  }

  /** Called when the clock rings, right after {@link #weigh}. Returns the goal, and notes why. */
  String choose(Decision.Builder decision) {
    NeighbourhoodView view = neighbourhood();
    SiteGraph graph = context.loaded().graph();
    int[] edges = view.edges();
    int goal = view.goalAlong(edges[pick()]);
    decision
        .setSwarmSize(view.swarmSize())
        .setLagSeconds(view.lagSeconds())
        .setDraw(clock.draw())
        .setProbe(view.isProbed(goal))
        .addAllReadings(view.readings());
    for (int k = 0; k < edges.length; k++) {
      decision.addOptions(
          Decision.Option.newBuilder()
              .setDestination(graph.name(graph.edge(edges[k]).to()))
              .setRate(rates[k]));
    }
    clock.rewind();
    return graph.name(goal);
  }

  private NeighbourhoodView neighbourhood() {
    if (neighbourhood == null || !neighbourhood.isCurrent(participant.home())) {
      neighbourhood = new NeighbourhoodView(context, participant, navigator, movedAt);
    }
    return neighbourhood;
  }

  private int pick() {
    double left = context.draw() * total;
    int picked = 0;
    for (int k = 0; k < rates.length && left > 0; k++) {
      picked = rates[k] > 0 ? k : picked;
      left -= rates[k];
    }
    return picked;
  }

  void sync(SnapshotCodec state) {
    clock.sync(state);
    movedAt = state.sync(movedAt);
  }
}
