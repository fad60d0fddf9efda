package dev.roost.console.run;

import dev.roost.harness.batch.Batch;
import dev.roost.harness.batch.BatchSample;
import dev.roost.harness.run.RunResult;
import java.util.List;

/**
 * What a command found, ready to print.
 *
 * @param runs those of the batch that began
 * @param stochastic false for the mean field, whose one result is an expectation and not a run
 */
record CommandResult(
    Experiment experiment,
    String modelName,
    Batch batch,
    List<RunResult> runs,
    boolean stochastic,
    boolean interrupted) {

  List<BatchSample> samples() {
    return BatchSample.over(runs, experiment.settings().sampleSeconds());
  }
}
