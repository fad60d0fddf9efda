package dev.roost.harness.run;

import dev.roost.mission.TripMap;
import java.util.Arrays;
import java.util.List;

/**
 * Shows a model that knows only a mission's sites as one of the whole mission, in which each
 * waypoint has its place and holds nobody.
 */
public record ModelOfSites(TripMap trips, Model ofSites) implements Model {
  @Override
  public RunResult run(RunSettings settings, RunObserver observer) {
    RunResult result = ofSites.run(settings, new ByPlace(trips, observer));
    return new RunResult(
        onPlaces(result.finalCounts()),
        onPlaces(result.finalTarget()),
        result.moves(),
        result.settledAtSeconds(),
        result.endSeconds(),
        result.samples().stream().map(shares -> trips.onPlaces(shares)).toList(),
        result.traffic(),
        result.travelSeconds(),
        result.trouble(),
        result.floor());
  }

  private List<Integer> onPlaces(List<Integer> bySite) {
    return Arrays.stream(trips.onPlaces(bySite.stream().mapToInt(Integer::intValue).toArray()))
        .boxed()
        .toList();
  }

  private record ByPlace(TripMap trips, RunObserver next) implements RunObserver {
    @Override
    public void placed(double seconds, String robot, int site) {
      next.placed(seconds, robot, trips.placeOf(site));
    }

    @Override
    public void departed(double seconds, String robot, int from, int to) {
      next.departed(seconds, robot, trips.placeOf(from), trips.placeOf(to));
    }

    @Override
    public void arrived(double seconds, String robot, int site) {
      next.arrived(seconds, robot, trips.placeOf(site));
    }

    @Override
    public boolean progress(double seconds, int[] counts, int[] target, long moves) {
      return next.progress(seconds, trips.onPlaces(counts), trips.onPlaces(target), moves);
    }
  }
}
