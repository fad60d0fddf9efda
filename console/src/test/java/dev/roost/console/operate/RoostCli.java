package dev.roost.console.operate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.console.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One finished run of {@code roost} in this JVM. */
public record RoostCli(int status, String out, String err) {
  public static RoostCli run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new RoostCli(status, out.toString(), err.toString());
  }

  public static RoostCli succeed(Object... words) {
    return run(words).expecting(0);
  }

  /** The message of a command that fails while running. */
  public static String fail(Object... words) {
    return run(words).expecting(1).err();
  }

  /** The message of a command that refuses its input. */
  public static String refuse(Object... words) {
    return run(words).expecting(2).err();
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  private RoostCli expecting(int expected) {
    assertThat(status).as("%s", this).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }
}
