package dev.roost.core.intent.law;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.core.sensing.CountSource;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks the law for rates, runs the Poisson clock on their sum, and proposes a goal when it rings.
 */
public final class LawProposer {
  /** Rounding must not make a law's next change seem to be now, or the agent would spin. */
  private static final long SOONEST_LAW_CHANGE = 1000;

  private final AgentContext context;
  private final CountSource counts;
  private final Reach reach;
  private final Alerts alerts;
  private final PoissonClock clock;
  private final TripNotice notice;
  private double[] rates = {};
  private double total;
  private long movedAt = Timing.LONG_AGO;

  /** Derived from the rest, so no snapshot holds it. */
  private @Nullable NeighbourhoodView neighbourhood;

  public LawProposer(AgentContext context, CountSource counts, Reach reach, Alerts alerts) {
    this.reach = reach;
    this.context = context;
    this.counts = counts;
    this.alerts = alerts;
    clock = new PoissonClock(context::draw);
    notice = new TripNotice(context, counts, reach);
  }

  /** The robot has left its site, or come back to it. */
  public void moved(long now) {
    movedAt = now;
    neighbourhood = null;
  }

  /** Stops the clock: time spent unable to move does not count towards the next move. */
  public void hold(long now) {
    clock.setRate(now, 0);
  }

  /** Sets the rates from now on, and returns when to look again if nothing is heard. */
  public long weigh(long now) {
    NeighbourhoodView view = counts.home() < 0 ? null : neighbourhood();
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
    long ringsAt = clock.ringsAt() > now ? clock.ringsAt() : Timing.NEVER;
    return Math.min(Math.min(ringsAt, lawChangesAt), total > 0 ? view.freshUntil() : Timing.NEVER);
  }

  private void sumRates(Law law, NeighbourhoodView view) {
    SiteGraph graph = context.loaded().sites();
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

  /**
   * The trip from this place that the law asks for, if the clock rings now. Call {@link #weigh}
   * first.
   */
  public Optional<Proposal> propose(long now, String place) {
    if (now < clock.ringsAt()) {
      return Optional.empty();
    }
    Decision.Builder reasons = Decision.newBuilder();
    String site = choose(reasons);
    moved(now);
    int from = context.loaded().places().indexOf(place);
    int to = context.loaded().places().indexOf(site);
    // Only a faulty counter names a goal that no edges lead to.
    if (!reach.reaches(now, from, to)) {
      return Optional.empty();
    }
    long noticeNanos = notice.nanos(now, from, to, reasons.getProbe());
    return Optional.of(
        new Proposal(site, reasons.setAnnounced(noticeNanos > 0).build(), now + noticeNanos));
  }

  /** Returns the goal, and notes why. */
  private String choose(Decision.Builder decision) {
    NeighbourhoodView view = neighbourhood();
    SiteGraph graph = context.loaded().sites();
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
    if (neighbourhood == null || !neighbourhood.isCurrent(counts.home())) {
      neighbourhood = new NeighbourhoodView(context, counts, reach, movedAt);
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

  public void sync(SnapshotCodec state) {
    clock.sync(state);
    movedAt = state.sync(movedAt);
  }
}
