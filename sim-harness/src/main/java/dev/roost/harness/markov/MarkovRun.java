package dev.roost.harness.markov;

import dev.roost.harness.batch.LawFailure;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One run of the chain. Rates are constant between events: moves, arrivals and changes of the law.
 * As waiting times have no memory, drawing the next move afresh after each event is exact.
 */
final class MarkovRun {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int NO_EDGE = -1;

  /** Any number of flows below this have a finite sum. */
  private static final double MAX_FLOW = 1e300;

  private static final int EVENTS_BETWEEN_REPORTS = 1 << 12;

  private record Arrival(double seconds, int robot, int site) {}

  private final ChainTables chain;
  private final RunSettings settings;
  private final RunObserver observer;
  private final MoverPicker movers;
  private final SplittableRandom random;
  private final TrueView view;
  private final FlowTree flows;

  /** By site, the robots that are not travelling. Only they decide. */
  private final int[] standing;

  private final PriorityQueue<Arrival> arrivals =
      new PriorityQueue<>(Comparator.comparingDouble(Arrival::seconds));
  private final List<double[]> samples = new ArrayList<>();

  private double nowSeconds;
  private double nextLawChangeSeconds;
  private double nextSampleSeconds;
  private double lastMotionSeconds;
  private long moves;
  private double travelSeconds;

  MarkovRun(ChainTables chain, RunSettings settings, RunObserver observer, MoverPicker movers) {
    this.chain = chain;
    this.settings = settings;
    this.observer = observer;
    this.movers = movers;
    random = new SplittableRandom(settings.seed());
    view = new TrueView(chain);
    flows = new FlowTree(chain.origin.length);
    standing = chain.startCounts();
  }

  RunResult toEnd() {
    followLawChange();
    boolean finished;
    do {
      finished = advance(EVENTS_BETWEEN_REPORTS);
    } while (observer.progress(nowSeconds, view.counts(), chain.target, moves) && !finished);
    return new RunResult(
        Arrays.stream(view.counts()).boxed().toList(),
        Arrays.stream(chain.target).boxed().toList(),
        moves,
        settled() ? OptionalDouble.of(lastMotionSeconds) : OptionalDouble.empty(),
        nowSeconds,
        samples,
        Optional.empty(),
        travelSeconds
            - arrivals.stream().mapToDouble(arrival -> arrival.seconds() - nowSeconds).sum(),
        RunResult.Trouble.NONE,
        Optional.empty());
  }

  /** Takes up to this many events, and returns whether the run is over. */
  private boolean advance(int events) {
    double endSeconds = settings.endSeconds();
    for (int i = 0; i < events; i++) {
      double total = flows.total();
      // Picked before it is known to be needed, since all that follows has to wait for it.
      int edge = total > 0 ? flows.pick(random) : NO_EDGE;
      double moveSeconds = total > 0 ? nowSeconds + random.nextExponential() / total : NEVER;
      double arrivalSeconds = arrivals.isEmpty() ? NEVER : arrivals.element().seconds();
      double dueSeconds =
          arrivalSeconds < nextLawChangeSeconds ? arrivalSeconds : nextLawChangeSeconds;
      double eventSeconds = moveSeconds < dueSeconds ? moveSeconds : dueSeconds;
      if (eventSeconds > nextSampleSeconds) {
        sampleBefore(eventSeconds);
      }
      if (eventSeconds > endSeconds) {
        nowSeconds =
            settled() ? Math.max(lastMotionSeconds, settings.lastSampleSeconds()) : endSeconds;
        return true;
      }
      nowSeconds = eventSeconds;
      view.advanceTo(nowSeconds);
      if (moveSeconds < dueSeconds) {
        move(edge);
      } else if (arrivalSeconds == dueSeconds) {
        finishTravel(arrivals.remove());
      } else {
        followLawChange();
      }
    }
    return false;
  }

  private boolean settled() {
    return view.onTarget() && arrivals.isEmpty();
  }

  private void sampleBefore(double seconds) {
    List<Double> times = settings.sampleSeconds();
    while (samples.size() < times.size() && times.get(samples.size()) < seconds) {
      samples.add(view.copyOfShares());
    }
    nextSampleSeconds = samples.size() < times.size() ? times.get(samples.size()) : NEVER;
  }

  private void move(int edge) {
    int from = chain.origin[edge];
    int to = chain.destination[edge];
    moves += chain.moves[edge];
    lastMotionSeconds = nowSeconds;
    view.move(edge, from, to);
    standing[from]--;
    int robot = movers.depart(nowSeconds, from, to);
    if (chain.travelSeconds[edge] > 0) {
      travelSeconds += chain.travelSeconds[edge];
      arrivals.add(new Arrival(nowSeconds + chain.travelSeconds[edge], robot, to));
    } else {
      standing[to]++;
      movers.arrive(nowSeconds, robot, to);
    }
    renewFlows(chain.affectedBy(edge));
  }

  private void finishTravel(Arrival arrival) {
    lastMotionSeconds = nowSeconds;
    standing[arrival.site()]++;
    movers.arrive(nowSeconds, arrival.robot(), arrival.site());
    renewFlows(chain.graph.edgesOut(arrival.site()));
  }

  private void followLawChange() {
    nextLawChangeSeconds = chain.law.nextChangeSeconds(nowSeconds);
    if (!(nextLawChangeSeconds > nowSeconds)) {
      throw LawFailure.stuckAt(nowSeconds);
    }
    renewFlows(IntStream.range(0, chain.origin.length).toArray());
  }

  private void renewFlows(int[] edges) {
    for (int edge : edges) {
      double flow = standing[chain.origin[edge]] * chain.law.rate(edge, view);
      flows.set(edge, flow < 0 ? Double.NaN : flow);
    }
    flows.mend(edges);
    // A bad rate spoils the total, so one check serves for all the edges.
    if (!(flows.total() < MAX_FLOW)) {
      findBadRates(edges);
    }
  }

  /** No robot asks for the rates of an empty site, so there a law may give anything. */
  private void findBadRates(int[] edges) {
    for (int edge : edges) {
      int deciders = standing[chain.origin[edge]];
      double rate = chain.law.rate(edge, view);
      if (deciders == 0) {
        flows.set(edge, 0);
      } else if (!(rate >= 0 && deciders * rate < MAX_FLOW)) {
        throw LawFailure.badRate(chain.graph, edge, rate);
      }
    }
    flows.mend(edges);
  }
}
