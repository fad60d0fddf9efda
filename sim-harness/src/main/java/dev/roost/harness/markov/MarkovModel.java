package dev.roost.harness.markov;

import dev.roost.harness.run.Model;
import dev.roost.harness.run.ModelOfSites;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;

/**
 * Samples the continuous-time Markov chain of a swarm whose robots all know the true counts, by
 * Gillespie's direct method. A move costs time logarithmic in the number of edges, whatever the
 * number of robots.
 */
public final class MarkovModel implements Model {
  private final TripMap trips;
  private final ChainTables chain;

  public MarkovModel(Mission mission) {
    this(mission, Laws.of(mission));
  }

  public MarkovModel(Mission mission, Law law) {
    trips = mission.trips();
    chain = new ChainTables(trips, law);
  }

  /** Knows counts but not robots, so the observer hears only of progress. */
  @Override
  public RunResult run(RunSettings settings, RunObserver observer) {
    Model ofSites =
        (same, bySite) -> new MarkovRun(chain, same, bySite, MoverPicker.ANONYMOUS).toEnd();
    return new ModelOfSites(trips, ofSites).run(settings, observer);
  }

  /** A slower model with the same results, which also tells the observer which robot moves. */
  public Model namingRobots() {
    return new ModelOfSites(
        trips,
        (settings, observer) -> {
          MoverPicker movers = new NamedMoverPicker(chain.startCounts(), settings.seed(), observer);
          return new MarkovRun(chain, settings, observer, movers).toEnd();
        });
  }
}
