package dev.roost.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void listsTheCommandsWhenNoneIsGiven() {
    assertThat(roost()).isEqualTo(2);
    assertThat(err.toString()).contains("Commands:", "emulate");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void suggestsACommandForAMistypedOne() {
    assertThat(roost("emulat")).isEqualTo(2);
    assertThat(err.toString()).contains("Did you mean: roost emulate").doesNotContain("Commands:");
  }

  @Test
  void helpDescribesACommand() {
    assertThat(roost("help", "simulate")).isZero();
    assertThat(out.toString()).startsWith("Usage: roost simulate");
  }

  @ParameterizedTest
  @CsvSource({
    "--loss, 20%, a plain number",
    "--duration, 2min, a plain number",
    "--at, soon, a plain number",
    "--robots, 1.5, a whole number",
    "--seed, x, a whole number"
  })
  void saysWhatNumberAnOptionTakes(String option, String value, String expected) {
    assertThat(roost("simulate", "mission.yaml", option, value)).isEqualTo(2);
    assertThat(err.toString()).contains(option, "'" + value + "' is not " + expected);
  }

  private int roost(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
