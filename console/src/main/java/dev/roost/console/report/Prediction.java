package dev.roost.console.report;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.harness.meanfield.MeanFieldModel;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the mean field expects, in robots, by row and then site. NaN where it cannot say. */
final class Prediction {
  /** In reports of progress times edges. A limit in seconds would make the output vary. */
  private static final long MAX_WORK = 500_000;

  private long work;

  /** From the mission's own start. */
  double[][] of(Mission mission, double[] seconds) {
    return shares(mission, Arrays.stream(seconds).boxed().toList()).stream()
        .map(shares -> scaled(shares, mission.robots()))
        .toArray(double[][]::new);
  }

  /** From the true counts at the start of each stage. */
  double[][] alongside(List<SwarmSample> samples) {
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < samples.size()) {
      SwarmSample next = samples.get(rows.size());
      TargetPeriod stage = next.stage();
      if (next.seconds() < stage.startSeconds() || next.robots() == 0) {
        rows.add(unknown(next.counts().length));
      } else {
        rows.addAll(
            during(
                stage,
                samples.stream().skip(rows.size()).takeWhile(s -> s.stage() == stage).toList()));
      }
    }
    return rows.toArray(double[][]::new);
  }

  static double[] unknown(int sites) {
    double[] row = new double[sites];
    Arrays.fill(row, Double.NaN);
    return row;
  }

  private List<double[]> during(TargetPeriod stage, List<SwarmSample> samples) {
    List<double[]> shares;
    try {
      shares =
          shares(
              startingFrom(stage.mission(), stage.startCounts()),
              samples.stream().map(sample -> sample.seconds() - stage.startSeconds()).toList());
    } catch (InputException | RunException lawCannotFollow) {
      // A revision may have brought a target that the first law refuses. The rest still stands.
      return samples.stream().map(sample -> unknown(sample.counts().length)).toList();
    }
    return IntStream.range(0, samples.size())
        .mapToObj(row -> scaled(shares.get(row), samples.get(row).robots()))
        .toList();
  }

  private static Mission startingFrom(Mission mission, int[] counts) {
    List<Site> sites =
        IntStream.range(0, counts.length)
            .mapToObj(site -> mission.sites().get(site).withStart(counts[site]))
            .toList();
    return mission.toBuilder().sites(sites).robots(Math.max(1, IntStream.of(counts).sum())).build();
  }

  private List<double[]> shares(Mission mission, List<Double> seconds) {
    RunSettings settings = new RunSettings(0, seconds.get(seconds.size() - 1), seconds);
    RunObserver budget =
        new RunObserver() {
          @Override
          public boolean progress(double now, int[] counts, int[] target, long moves) {
            work += Math.max(16, mission.graph().edges().size());
            return work < MAX_WORK;
          }
        };
    List<double[]> rows =
        new ArrayList<>(new MeanFieldModel(mission).run(settings, budget).samples());
    while (rows.size() < seconds.size()) {
      rows.add(unknown(mission.graph().size()));
    }
    return rows;
  }

  private static double[] scaled(double[] shares, int robots) {
    return Arrays.stream(shares).map(share -> share * robots).toArray();
  }
}
