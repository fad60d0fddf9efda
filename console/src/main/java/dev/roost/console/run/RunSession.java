package dev.roost.console.run;

import dev.roost.console.report.Report;
import dev.roost.core.Journal;
import dev.roost.harness.batch.Batch;
import dev.roost.harness.meanfield.MeanFieldModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Takes a checked mission through its runs to the printed result. After Ctrl-C the JVM lives until
 * the session is closed, so close it last.
 */
public final class RunSession implements AutoCloseable {
  private final Experiment experiment;
  private final Optional<OutFolder> folder;
  private final boolean json;
  private final PrintWriter out;
  private final StatusLine status;
  private final Interruption interruption = new Interruption();

  RunSession(
      Experiment experiment,
      Optional<OutFolder> folder,
      boolean json,
      PrintWriter out,
      StatusLine status) {
    this.experiment = experiment;
    this.folder = folder;
    this.json = json;
    this.out = out;
    this.status = status;
  }

  public Mission mission() {
    return experiment.mission();
  }

  public Path missionFile() {
    return experiment.file();
  }

  /** Those of the first run. */
  public RunSettings settings() {
    return experiment.settings();
  }

  /** Whether the first run's events go into {@code --out}. */
  public boolean records() {
    return folder.isPresent();
  }

  /** Makes each robot's log in {@code --out}, by its id. The model closes them. */
  public Function<String, Journal> journals() {
    return folder.map(OutFolder::journals).orElse(robot -> Journal.NONE);
  }

  public boolean interrupted() {
    return interruption.requested();
  }

  /** Tells the user what is going on, from any thread. */
  public void status(String message) {
    status.say(message);
  }

  public void warn(String message) {
    status.warn(message);
  }

  /** Does one run, and prints the result. */
  public void run(String modelName, Model model) {
    run(modelName, model, model, 1, 1);
  }

  /**
   * Does many runs, and prints the result.
   *
   * @param first the model for the first run, which is the one that {@code --out} shows
   */
  public void run(String modelName, Model first, Model others, int runs, int threads) {
    Batch batch = new Batch(settings(), runs);
    String which = runs > 1 ? ", run 1 of " + runs : "";
    Optional<Report> report =
        folder.map(f -> new Report(mission(), modelName + which + ", seed " + settings().seed()));
    List<RunResult> results =
        batch.run(
            threads,
            this::interrupted,
            run -> {
              RunObserver observer =
                  progress(runs > 1 ? "run " + (run + 1) + "/" + runs + ", " : "");
              if (run == 0 && report.isPresent()) {
                observer = new ReportingObserver(report.get(), observer);
              }
              return (run == 0 ? first : others).run(batch.settings(run), observer);
            });
    print(new CommandResult(experiment, modelName, batch, results, true, interrupted()));
    if (report.isPresent()) {
      report.get().end(results.get(0));
      write(report.get(), which);
    }
  }

  /** Solves the mean field, and prints the result. */
  public void solve(String modelName, MeanFieldModel model) {
    RunResult result = model.run(settings(), progress(""));
    Batch batch = new Batch(settings(), 1);
    print(new CommandResult(experiment, modelName, batch, List.of(result), false, interrupted()));
    if (records()) {
      write(Report.ofMeanField(mission(), modelName, result.endSeconds()), "");
    }
  }

  private RunObserver progress(String prefix) {
    return new RunProgress(prefix, mission().graph(), status, interruption);
  }

  /** After the summary, so that a full disk does not cost the result too. */
  private void write(Report report, String whichRun) {
    Path directory = folder.orElseThrow().directory();
    report.writeTo(directory);
    status.say(
        "Wrote " + directory.resolve("report.html") + " and the files beside it" + whichRun + ".");
  }

  private void print(CommandResult outcome) {
    status.clear();
    if (json) {
      JsonSummary.print(outcome, out);
    } else {
      TextSummary.print(outcome, out);
    }
    out.flush();
  }

  @Override
  public void close() {
    try (interruption) {
      status.clear();
      folder.ifPresent(OutFolder::close);
    }
  }
}
