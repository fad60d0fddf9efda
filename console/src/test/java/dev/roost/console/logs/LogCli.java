package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.console.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One finished {@code roost log} command. */
record LogCli(int status, String out, String err) {
  static LogCli log(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("log"), Stream.of(arguments).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new LogCli(status, out.toString(), err.toString());
  }

  /** The rows of a table that was exported without error. */
  static List<JsonObject> export(String table, Object logs) {
    return jsonLines(log("export", logs, "--table", table, "--format", "jsonl").succeeded().out());
  }

  static List<JsonObject> jsonLines(String text) {
    return text.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  LogCli succeeded() {
    assertThat(status).as(out + err).isZero();
    return this;
  }

  /** Asserts exit status 2 with one line that holds these words. */
  void refused(String... words) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err.lines().filter(line -> !line.contains("warning"))).hasSize(1);
    assertThat(err).contains(words);
  }
}
