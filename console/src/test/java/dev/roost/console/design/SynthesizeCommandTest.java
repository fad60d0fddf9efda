package dev.roost.console.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthesizeCommandTest {
  private static final Path PAPER = Checkout.path("examples/paper.yaml");
  private static final double[] TARGET = {.1, .2, .25, .4, .05};

  @TempDir Path directory;

  @Test
  void writesACertifiedLawThatCheckAndTheAgentsAccept() {
    assertThat(RoostCli.succeed(synthesize("--method sos --max-rate 212.5")).out())
        .contains("c = 762.9");

    JsonObject check = RoostCli.succeed("check", out(), "--json").json();
    assertThat(check.get("within_2_percent_at").getAsDouble()).isLessThan(10);
    assertThat(check.get("stops").getAsBoolean()).isTrue();
    assertThat(sharesAt(40, "agents")).containsExactly(TARGET, within(0.08));
  }

  @Test
  void aScheduleKeepsItsTimesInEveryModel() {
    RoostCli.succeed(
        synthesize(
            "--method schedule --waypoint 5:1,1,1,1,1 --waypoint 20:B=1,C=3 --arrive-at 30"));

    assertThat(sharesAt(5, "mean-field")).containsOnly(new double[] {.2}, within(1e-4));
    assertThat(sharesAt(20, "mean-field"))
        .containsExactly(new double[] {0, .25, .75, 0, 0}, within(1e-4));
    assertThat(sharesAt(30, "mean-field")).containsExactly(TARGET, within(1e-4));
    // Three standard deviations for 100 robots that decide independently.
    assertThat(sharesAt(30, "markov")).containsExactly(TARGET, within(0.15));
    assertThat(sharesAt(30, "agents")).containsExactly(TARGET, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"--method constant", "--method fastest", "--method fastest --total-rate 2"})
  void constantRatesEndOnTheTarget(String options) {
    assertThat(RoostCli.succeed(synthesize(options)).out()).contains("Spectral gap");
    assertThat(sharesAt(500, "mean-field")).containsExactly(TARGET, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"constant", "fastest"})
  void constantRatesAllowForTravelTime(String method) throws IOException {
    Path slow = directory.resolve("slow.yaml");
    Files.writeString(slow, Files.readString(PAPER) + "travel_time: 5\n");
    RoostCli.succeed("synthesize", slow, "--method", method, "-o", out());

    assertThat(sharesAt(3000, "mean-field")).containsExactly(TARGET, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --method magic                                 | magic
          --method sos --max-rate 0                      | --max-rate must be a positive number
          --method constant --max-rate NaN               | --max-rate must be a positive number
          --method constant --locality edge              | only for --method sos
          --method sos --arrive-at 5                     | only for --method schedule
          --method schedule --arrive-at 1 --max-rate 0.1 | allow that much time
          --method schedule --waypoint 5                 | give a time and weights
          --method schedule --waypoint 5:1,2             | each of the 5 sites
          --method schedule --waypoint 5:Z=1             | unknown site 'Z'
          --method schedule --waypoint 5:A=1,A=2         | given twice
          --method schedule --waypoint 5:A=-1            | negative
          --method schedule --waypoint 5:A=0             | sum above 0
          --method schedule --waypoint soon:A=1          | not a number
          """)
  void aRefusalLeavesTheEarlierFileAlone(String options, String cause) throws IOException {
    Files.writeString(out(), "earlier");

    assertThat(RoostCli.refuse(synthesize(options))).contains(cause);
    assertThat(out()).hasContent("earlier");
  }

  private Object[] synthesize(String options) {
    return Stream.concat(Stream.of("synthesize", PAPER, "-o", out()), Stream.of(options.split(" ")))
        .toArray();
  }

  private double[] sharesAt(int seconds, String model) {
    JsonObject json =
        RoostCli.succeed(
                "simulate",
                out(),
                "--model",
                model,
                "--at",
                seconds,
                "--duration",
                seconds,
                "--json")
            .json();
    JsonObject sample = json.getAsJsonArray("samples").get(0).getAsJsonObject();
    return new Gson().fromJson(sample.get("mean"), double[].class);
  }

  private Path out() {
    return directory.resolve("designed.yaml");
  }
}
