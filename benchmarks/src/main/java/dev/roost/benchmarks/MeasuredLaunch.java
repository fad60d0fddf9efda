package dev.roost.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of the quickstart mission through {@code ./roost}, measured from outside.
 *
 * @param run as {@code --json} gave it; null if the command failed or took too long
 * @param errors what it wrote to standard error
 */
record MeasuredLaunch(
    @Nullable JsonObject run, double wallSeconds, double peakMegabytes, String errors) {
  private static final long POLL_MILLIS = 100;

  static MeasuredLaunch of(
      String subcommand, int robots, String javaOptions, Duration limit, String... more)
      throws InterruptedException {
    List<String> words = new ArrayList<>();
    words.addAll(List.of(Checkout.path("roost").toString(), subcommand));
    words.addAll(List.of(BenchmarkMissions.QUICKSTART.toString(), "--json", "--robots=" + robots));
    words.addAll(List.of(more));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("ROOST_JAVA_OPTS", javaOptions);
    double began = Machine.wallSeconds();
    double peakMegabytes = 0;
    try (ChildProcess roost = ChildProcess.start(command)) {
      while (roost.isAlive() && Machine.wallSeconds() - began < limit.toSeconds()) {
        peakMegabytes = Math.max(peakMegabytes, Machine.peakResidentMegabytes(roost.pid()));
        Thread.sleep(POLL_MILLIS);
      }
      double wallSeconds = Machine.wallSeconds() - began;
      boolean done = !roost.isAlive() && roost.awaitExit() == 0;
      return new MeasuredLaunch(
          done ? firstRun(roost.stdout()) : null, wallSeconds, peakMegabytes, roost.stderr());
    }
  }

  private static JsonObject firstRun(String json) {
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject();
  }

  boolean finished() {
    return run != null;
  }

  boolean settled() {
    return Double.isFinite(number("settled_at"));
  }

  /** NaN if the run does not have it. */
  double number(String key) {
    return run == null || run.get(key).isJsonNull() ? Double.NaN : run.get(key).getAsDouble();
  }

  /** How it ended, in a few words. */
  String outcome() {
    if (!finished()) {
      String lastLine = errors.lines().reduce("", (earlier, later) -> later);
      return "no result after " + Results.figure(wallSeconds) + " s: " + lastLine.strip();
    }
    return settled()
        ? "settled after " + Results.figure(number("settled_at")) + " s"
        : "not settled";
  }
}
