package dev.roost.benchmarks;

import dev.roost.mission.MissionWriter;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The footprint of one agent from the robot's archive, with its state and field log on disk. */
record RobotSection(Duration watched) implements Section {
  /** Long enough for the swarm's size to be learned and the hot code to be compiled. */
  private static final Duration WARM_UP = Duration.ofSeconds(15);

  @Override
  public void measure(Results results) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("roost-benchmark");
    try (RestingSwarm swarm = new RestingSwarm()) {
      ChildProcess.run("tar", "-xzf", archive(), "--strip-components=1", "-C", home);
      results.atMost(
          "The jar", Files.size(home.resolve("share/roost-agent/roost-agent.jar")) / 1e6, 8, " MB");
      Path mission =
          Files.writeString(
              home.resolve("mission.yaml"), MissionWriter.write(RestingSwarm.MISSION));
      double launched = Machine.wallSeconds();
      try (ChildProcess agent =
          ChildProcess.start(
              home.resolve("bin/roost-agent"),
              mission,
              "--id=newcomer",
              "--site=C",
              "--broker=" + swarm.url(),
              "--state-dir=" + home.resolve("state"),
              "--log-dir=" + home.resolve("logs"))) {
        swarm.awaitCount("C", 1);
        results.atMost("From launch to the census", Machine.wallSeconds() - launched, 3, " s");
        Thread.sleep(WARM_UP.toMillis());
        watchAtRest(agent.pid(), results);
      }
    } finally {
      ChildProcess.run("rm", "-r", home);
    }
  }

  private void watchAtRest(long pid, Results results) throws InterruptedException {
    double cpuBefore = Machine.cpuSeconds(pid);
    double[] megabytes = new double[3];
    for (int half = 0; half < megabytes.length; half++) {
      Thread.sleep(half == 0 ? 0 : watched.toMillis() / 2);
      megabytes[half] = Machine.residentMegabytes(pid);
    }
    double cpuPercent = 100 * (Machine.cpuSeconds(pid) - cpuBefore) / watched.toSeconds();
    results.atMost("CPU at rest, as a counter", cpuPercent, 1, "% of a core");
    results.atMost("Peak RSS", Machine.peakResidentMegabytes(pid), 70, " MB");
    // Memory that is touched for the first time shows in the first half; a leak shows in both.
    results.note(
        "Growth of RSS in each half of " + watched.toSeconds() + " s",
        "%+.2f MB, then %+.2f MB"
            .formatted(megabytes[1] - megabytes[0], megabytes[2] - megabytes[1]));
  }

  private static Path archive() throws IOException {
    try (DirectoryStream<Path> archives =
        Files.newDirectoryStream(Checkout.path("agent/target"), "*.tar.gz")) {
      return archives.iterator().next();
    }
  }
}
