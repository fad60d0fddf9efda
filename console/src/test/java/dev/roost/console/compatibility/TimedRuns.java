package dev.roost.console.compatibility;

import com.google.gson.JsonParser;
import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;

/** The JSON of runs that a list of commands cannot make: on a broker, or ended by a signal. */
final class TimedRuns {
  private TimedRuns() {}

  static void addEmulation(Release release, Facts facts) {
    try (Mosquitto broker = Mosquitto.start()) {
      RoostCli run =
          RoostCli.succeed(
              "emulate",
              mission(release),
              "--broker",
              broker.url(),
              "--robots=2",
              "--duration=2",
              "--at=1",
              "--json");
      Shapes.addJson("emulate", run.out(), facts);
    }
  }

  static void addInterruption(Release release, Facts facts) {
    try (ChildProcess run =
        LiveSwarm.roost(
            "simulate",
            mission(release),
            "--model=markov",
            "--law=constant",
            "--duration=1e9",
            "--json")) {
      run.awaitOutput("misplaced");
      run.terminate();
      String interrupted =
          String.valueOf(JsonParser.parseString(run.stdout()).getAsJsonObject().get("interrupted"));
      facts.is("simulate $.interrupted", interrupted);
    }
  }

  private static Path mission(Release release) {
    return release.given().resolve("missions/least.yaml");
  }
}
