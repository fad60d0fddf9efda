package dev.roost.harness.batch;

import dev.roost.harness.run.RunResult;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * The shares by site at one time, over the runs that reached it.
 *
 * @param deviation the sample standard deviation; 0 for a single run
 */
public record BatchSample(double seconds, List<Double> mean, List<Double> deviation) {
  /** One sample for each of these times that any run reached. */
  public static List<BatchSample> over(List<RunResult> runs, List<Double> sampleSeconds) {
    List<BatchSample> samples = new ArrayList<>();
    for (double seconds : sampleSeconds) {
      int index = samples.size();
      List<double[]> shares =
          runs.stream()
              .filter(run -> run.samples().size() > index)
              .map(run -> run.samples().get(index))
              .toList();
      if (shares.isEmpty()) {
        break;
      }
      samples.add(of(seconds, shares));
    }
    return samples;
  }

  private static BatchSample of(double seconds, List<double[]> shares) {
    List<Double> mean = new ArrayList<>();
    List<Double> deviation = new ArrayList<>();
    while (mean.size() < shares.get(0).length) {
      int site = mean.size();
      double[] values = shares.stream().mapToDouble(run -> run[site]).toArray();
      mean.add(new Mean().evaluate(values));
      deviation.add(new StandardDeviation().evaluate(values));
    }
    return new BatchSample(seconds, mean, deviation);
  }
}
