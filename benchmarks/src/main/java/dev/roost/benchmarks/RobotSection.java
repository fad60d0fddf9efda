package dev.roost.benchmarks;

import dev.roost.mission.MissionWriter;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * The footprint of two agents from the robot's archive, with their state and field log on disk. One
 * of them uses TLS.
 */
record RobotSection(Duration watched) implements Section {
  /** Long enough for the swarm's size to be learned. */
  private static final Duration WARM_UP = Duration.ofSeconds(15);

  private static final int PARTS = 4;

  @Override
  public void measure(Results results) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("roost-benchmark");
    try (RestingSwarm swarm = new RestingSwarm(home)) {
      ChildProcess.run("tar", "-xzf", archive(), "--strip-components=1", "-C", home);
      results.atMost(
          "The jar", Files.size(home.resolve("share/roost-agent/roost-agent.jar")) / 1e6, 8, " MB");
      Files.writeString(home.resolve("mission.yaml"), MissionWriter.write(RestingSwarm.MISSION));
      double launched = Machine.wallSeconds();
      try (ChildProcess plain = launch(home, "C", List.of("--broker=" + swarm.url()))) {
        swarm.awaitCount("C", 1);
        results.atMost("From launch to the census", Machine.wallSeconds() - launched, 3, " s");
        try (ChildProcess secured = launch(home, "D", swarm.tlsFlags())) {
          swarm.awaitCount("D", 1);
          Thread.sleep(WARM_UP.toMillis());
          watchAtRest(
              List.of(new Footprint("", plain.pid()), new Footprint(", with TLS", secured.pid())),
              results);
        }
      }
    } finally {
      ChildProcess.run("rm", "-r", home);
    }
  }

  private static ChildProcess launch(Path home, String site, List<String> brokerFlags) {
    ProcessBuilder agent =
        new ProcessBuilder(
            home + "/bin/roost-agent",
            "mission.yaml",
            "--id=newcomer-" + site,
            "--site=" + site,
            "--state-dir=state",
            "--log-dir=logs");
    agent.command().addAll(brokerFlags);
    return ChildProcess.start(agent.directory(home.toFile()));
  }

  private void watchAtRest(List<Footprint> agents, Results results) throws InterruptedException {
    agents.forEach(Footprint::read);
    for (int part = 0; part < PARTS; part++) {
      Thread.sleep(watched.toMillis() / PARTS);
      agents.forEach(Footprint::read);
    }
    agents.forEach(agent -> agent.report(watched, results));
  }

  private static final class Footprint {
    private final String label;
    private final long pid;
    private final double cpuSecondsBefore;
    private final StringJoiner megabytes = new StringJoiner(", ", "", " MB");

    Footprint(String label, long pid) {
      this.label = label;
      this.pid = pid;
      cpuSecondsBefore = Machine.cpuSeconds(pid);
    }

    void read() {
      megabytes.add(String.format(Locale.ROOT, "%.1f", Machine.residentMegabytes(pid)));
    }

    void report(Duration watched, Results results) {
      double cpuPercent = 100 * (Machine.cpuSeconds(pid) - cpuSecondsBefore) / watched.toSeconds();
      results.atMost("CPU at rest, as a counter" + label, cpuPercent, 1, "% of a core");
      results.atMost("Peak RSS" + label, Machine.peakResidentMegabytes(pid), 70, " MB");
      // Memory that is touched for the first time shows early; a leak shows to the end.
      results.note("RSS every " + watched.toSeconds() / PARTS + " s" + label, megabytes.toString());
    }
  }

  private static Path archive() throws IOException {
    try (DirectoryStream<Path> archives =
        Files.newDirectoryStream(Checkout.path("agent/target"), "*.tar.gz")) {
      return archives.iterator().next();
    }
  }
}
