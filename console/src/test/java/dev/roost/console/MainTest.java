package dev.roost.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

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

  private int roost(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
