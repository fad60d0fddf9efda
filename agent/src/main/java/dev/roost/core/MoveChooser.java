package dev.roost.core;

import dev.roost.core.census.CensusParticipant;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import org.jspecify.annotations.Nullable;

/**
 * Asks the law for rates, runs the Poisson clock on their sum, and picks the move when it rings.
 */
final class MoveChooser {
  /** Rounding must not make a law's next change seem to be now, or the agent would spin. */
  private static final long SOONEST_LAW_CHANGE = 1000;

  private final SharedParts context;
  private final CensusParticipant participant;
  private final Alerts alerts;
  private final PoissonClock clock;
  private double[] rates = {};
  private double total;
  private long movedAt = Timing.LONG_AGO;

  /** Derived from the rest, so no snapshot holds it. */
  private @Nullable NeighbourhoodView neighbourhood;

  MoveChooser(SharedParts context, CensusParticipant participant, Alerts alerts) {
    this.context = context;
    this.participant = participant;
    this.alerts = alerts;
    clock = new PoissonClock(context.random());
  }

  /** The robot counts at another site now. */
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
    NeighbourhoodView view = neighbourhood();
    if (!view.lookAt(now)) {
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
      double rate = view.lookTowards(graph.edge(edges[k]).to()) ? law.rate(edges[k], view) : 0;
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

  /** Called when the clock rings, right after {@link #weigh}. */
  Output.Go choose(long number) {
    NeighbourhoodView view = neighbourhood();
    Mission mission = context.loaded().mission();
    SiteGraph graph = mission.graph();
    int[] edges = view.edges();
    Edge edge = graph.edge(edges[pick()]);
    Decision.Builder decision =
        Decision.newBuilder()
            .setMove(number)
            .setOrigin(graph.name(edge.from()))
            .setDestination(graph.name(edge.to()))
            .setLaw(mission.law().type())
            .setRevision(context.orders().getRevision())
            .setMissionSeconds(view.missionSeconds())
            .setSwarmSize(view.swarmSize())
            .setLagSeconds(view.lagSeconds())
            .setDraw(clock.draw())
            .addAllReadings(view.readings());
    for (int k = 0; k < edges.length; k++) {
      decision.addOptions(
          Decision.Option.newBuilder()
              .setDestination(graph.name(graph.edge(edges[k]).to()))
              .setRate(rates[k]));
    }
    clock.rewind();
    Move move =
        new Move(
            number,
            mission.sites().get(edge.from()),
            mission.sites().get(edge.to()),
            edge.travelSeconds());
    return new Output.Go(move, decision.build());
  }

  private NeighbourhoodView neighbourhood() {
    if (neighbourhood == null || !neighbourhood.isCurrent()) {
      neighbourhood = new NeighbourhoodView(context, participant, movedAt);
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
