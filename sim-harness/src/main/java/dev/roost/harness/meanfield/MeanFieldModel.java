package dev.roost.harness.meanfield;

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
 * Solves for the shares of an infinite swarm with perfect information. The samples are exact
 * shares, and do not depend on the mission's number of robots or on the seed.
 *
 * <p>The rest of the result is scaled to that number, and rounded. The swarm counts as settled
 * while every site is within half a robot of its target share and less than half a robot travels.
 * The observer hears only of progress.
 */
public final class MeanFieldModel implements Model {
  private final TripMap trips;
  private final Law law;

  public MeanFieldModel(Mission mission) {
    this(mission, Laws.of(mission));
  }

  public MeanFieldModel(Mission mission, Law law) {
    trips = mission.trips();
    this.law = law;
  }

  @Override
  public RunResult run(RunSettings settings, RunObserver observer) {
    Model ofSites = (same, bySite) -> new MeanFieldRun(trips, law, same, bySite).toEnd();
    return new ModelOfSites(trips, ofSites).run(settings, observer);
  }
}
