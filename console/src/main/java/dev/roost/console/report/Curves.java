package dev.roost.console.report;

import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A run as columns of numbers, one row for each sample. NaN stands for no value.
 *
 * @param counts by row and then site, in robots; so are {@code targets} and {@code predicted}
 * @param swarm the columns that describe the whole swarm, by the name that tables give them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box every number.
record Curves(
    double[] seconds,
    double[][] counts,
    double[][] targets,
    double[][] predicted,
    Map<String, double[]> swarm) {

  static Curves of(List<SwarmSample> samples) {
    Curves curves =
        new Curves(
            samples.stream().mapToDouble(SwarmSample::seconds).toArray(),
            samples.stream().map(sample -> doubles(sample.counts())).toArray(double[][]::new),
            samples.stream().map(sample -> doubles(sample.target())).toArray(double[][]::new),
            new Prediction().alongside(samples),
            new LinkedHashMap<>());
    curves.add("robots", row -> samples.get(row).robots());
    curves.add("travelling", row -> samples.get(row).travelling());
    curves.add("misplaced", row -> surplus(curves.counts[row], curves.targets[row]));
    curves.add(
        "predicted_misplaced",
        row -> {
          SwarmSample sample = samples.get(row);
          return surplus(
              curves.predicted[row], exactTarget(sample.stage().mission(), sample.robots()));
        });
    curves.add("moves", row -> (double) samples.get(row).moves());
    curves.add("fewest_moves", row -> samples.get(row).stage().needed().moves());
    curves.add("census_age_seconds", row -> samples.get(row).census().ageSeconds());
    curves.add("census_error", row -> samples.get(row).census().error());
    curves.add("off_duty", row -> samples.get(row).offDuty());
    return curves;
  }

  static Curves ofMeanField(Mission mission, double[] seconds) {
    double[] target = exactTarget(mission, mission.robots());
    Curves curves =
        new Curves(
            seconds,
            repeated(Prediction.unknown(target.length), seconds.length),
            repeated(target, seconds.length),
            new Prediction().of(mission, seconds),
            new LinkedHashMap<>());
    curves.add("robots", row -> mission.robots());
    curves.add("predicted_misplaced", row -> surplus(curves.predicted[row], target));
    return curves;
  }

  private void add(String column, IntToDoubleFunction valueInRow) {
    swarm.put(column, IntStream.range(0, seconds.length).mapToDouble(valueInRow).toArray());
  }

  private static double surplus(double[] counts, double[] target) {
    return IntStream.range(0, counts.length)
        .mapToDouble(site -> Math.max(0, counts[site] - target[site]))
        .sum();
  }

  /** The mean field has fractions of robots, so its target is not rounded. */
  private static double[] exactTarget(Mission mission, int robots) {
    return Arrays.stream(mission.targetShares()).map(share -> share * robots).toArray();
  }

  private static double[] doubles(int[] counts) {
    return Arrays.stream(counts).asDoubleStream().toArray();
  }

  private static double[][] repeated(double[] row, int rows) {
    return IntStream.range(0, rows).mapToObj(unused -> row).toArray(double[][]::new);
  }
}
