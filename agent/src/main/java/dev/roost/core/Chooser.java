package dev.roost.core;

import dev.roost.census.CensusBoard;
import dev.roost.census.Timing;
import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Asks the law for rates, runs the Poisson clock on their sum, and picks the move when it rings.
 */
final class Chooser {
  private final Context self;
  private final CensusBoard board;
  private final Alerts alerts;
  private final PoissonClock clock;
  private double[] rates = {};
  private double total;
  private long movedAt = Timing.LONG_AGO;

  /** Derived from the rest, so no snapshot holds it. */
  private @Nullable Surroundings surroundings;

  Chooser(Context self, CensusBoard board, Alerts alerts) {
    this.self = self;
    this.board = board;
    this.alerts = alerts;
    clock = new PoissonClock(self.dice());
  }

  /** The robot counts at another site now. */
  void moved(long now) {
    movedAt = now;
    surroundings = null;
  }

  /** Stops the clock: time spent unable to move does not count towards the next move. */
  void hold(long now) {
    clock.setRate(now, 0);
  }

  /** Sets the rates from now on, and returns when to look again if nothing is heard. */
  long weigh(long now) {
    Surroundings view = surroundings();
    if (!view.lookAt(now)) {
      hold(now);
      return Timing.NEVER;
    }
    long lawChangesAt = Timing.NEVER;
    try {
      Law law = self.terms().law();
      sumRates(law, view);
      double secondsToChange = law.nextChangeSeconds(view.missionSeconds()) - view.missionSeconds();
      lawChangesAt = now + Math.max(1000, Timing.nanos(secondsToChange));
      alerts.clear(Alert.ALERT_LAW_FAULT);
    } catch (RuntimeException fault) {
      total = 0;
      alerts.set(Alert.ALERT_LAW_FAULT, true, "the robot holds because its law failed: " + fault);
    }
    clock.setRate(now, total);
    return Math.min(lawChangesAt, total > 0 ? view.freshUntil() : Timing.NEVER);
  }

  private void sumRates(Law law, Surroundings view) {
    SiteGraph graph = self.terms().graph();
    int[] edges = graph.edgesOut(view.site());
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
    Surroundings view = surroundings();
    Mission mission = self.terms().mission();
    SiteGraph graph = mission.graph();
    int[] edges = graph.edgesOut(view.site());
    Edge edge = graph.edge(edges[pick()]);
    Decision.Builder decision =
        Decision.newBuilder()
            .setMove(number)
            .setOrigin(graph.name(edge.from()))
            .setDestination(graph.name(edge.to()))
            .setLaw(mission.law().type())
            .setRevision(self.orders().getRevision())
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

  private Surroundings surroundings() {
    if (surroundings == null || !surroundings.isCurrent()) {
      surroundings = new Surroundings(self, board, movedAt);
    }
    return surroundings;
  }

  private int pick() {
    double left = self.draw() * total;
    int picked = 0;
    for (int k = 0; k < rates.length && left > 0; k++) {
      picked = rates[k] > 0 ? k : picked;
      left -= rates[k];
    }
    return picked;
  }

  void sync(State state) {
    clock.sync(state);
    movedAt = state.sync(movedAt);
  }
}
