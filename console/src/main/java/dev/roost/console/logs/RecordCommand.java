package dev.roost.console.logs;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.log.TrafficLog;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.operate.SwarmOptions;
import dev.roost.console.run.Interruption;
import dev.roost.core.step.Input;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost log record}. */
@Command(
    name = "record",
    sortOptions = false,
    description = "Writes a swarm's traffic from its broker to a log, until Ctrl-C.")
@SuppressWarnings("NullAway.Init")
final class RecordCommand implements Runnable {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  @Mixin private SwarmOptions swarm;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description =
          "A directory for the series traffic.N.mcap, or one new .mcap file (default: here).")
  private Path output = Path.of(".");

  @Option(names = "--duration", paramLabel = "S", description = "Stop after this many seconds.")
  private double durationSeconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--budget",
      paramLabel = "MB",
      description = "Delete the series' oldest files to stay within this (default: keep all).")
  private double budgetMegabytes = Double.POSITIVE_INFINITY;

  @Spec private CommandSpec spec;

  private volatile boolean lostMessages;

  @Override
  public void run() {
    if (!(durationSeconds > 0)) {
      throw new InputException("--duration must be above 0 seconds");
    }
    checkOutput();
    Mission mission = swarm.mission(spec.commandLine().getErr());
    List<BrokerAddress> brokers = swarm.brokers(mission).stream().distinct().toList();
    try (Interruption interruption = new Interruption()) {
      TrafficRecorder recorder = new TrafficRecorder(mission.name(), this::warn);
      try (recorder) {
        recorder.connect(brokers, swarm.access());
        recorder.writeTo(openLog(MissionWriter.write(mission)));
        say("recording swarm '" + mission.name() + "'; Ctrl-C ends it");
        long begun = System.nanoTime();
        while (!interruption.requested()
            && (double) (System.nanoTime() - begun) / 1e9 < durationSeconds) {
          LockSupport.parkNanos(POLL_NANOS);
        }
      }
      conclude(recorder, mission);
    }
  }

  private void checkOutput() {
    if (isOneFile() && Files.exists(output)) {
      throw new InputException(output + " exists, and a log is never replaced; choose another -o");
    }
    if (isOneFile() && budgetMegabytes != Double.POSITIVE_INFINITY) {
      throw new InputException("--budget needs a series of files; give -o a directory");
    }
    Path existing = output.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          existing + " is no directory that can be written; choose another -o");
    }
  }

  private boolean isOneFile() {
    return LogPaths.hasLogName(output) && !Files.isDirectory(output);
  }

  private TrafficLog openLog(String missionText) {
    return isOneFile()
        ? TrafficLog.inFile(output, missionText, this::alert)
        : TrafficLog.inDirectory(output, (long) (budgetMegabytes * 1e6), missionText, this::alert);
  }

  private void alert(Input.Trouble trouble) {
    lostMessages = true;
    warn(trouble.detail());
  }

  private void conclude(TrafficRecorder recorder, Mission mission) {
    if (lostMessages) {
      throw new RunException("the recording in " + output + " has gaps; see the warnings above");
    }
    if (recorder.messages() == 0) {
      warn(
          "heard nothing of swarm '"
              + mission.name()
              + "'; check its name and this login's rights");
    }
    spec.commandLine()
        .getOut()
        .println(
            String.format(Locale.ROOT, "Recorded %,d messages in %s", recorder.messages(), output));
  }

  private void warn(String warning) {
    say("warning: " + warning);
  }

  private void say(String message) {
    spec.commandLine().getErr().println("roost: " + message);
  }
}
