package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The MCAP project's own JavaScript readers, with protobufjs. */
final class ForeignReader {
  private ForeignReader() {}

  static List<JsonObject> read(List<Path> files) {
    Stream<Object> node = Stream.of("node", Checkout.path("console/src/test/js/read-mcap.js"));
    return LogCli.jsonLines(ChildProcess.run(Stream.concat(node, files.stream()).toArray()));
  }

  /** Asserts that Roost's export holds every value that the file's own schema finds in it. */
  static List<JsonObject> assertAgreesWithExport(Path file) {
    List<JsonObject> theirs = read(List.of(file));
    List<JsonObject> ours = LogCli.export("entries", file);
    assertThat(ours).hasSameSizeAs(theirs).isNotEmpty();
    for (int i = 0; i < ours.size(); i++) {
      assertHolds("number", ours.get(i).get("number"), theirs.get(i).get("number"));
      assertHolds("entry " + i, ours.get(i).get("entry"), theirs.get(i).get("entry"));
    }
    return theirs;
  }

  private static void assertHolds(String path, JsonElement ours, JsonElement theirs) {
    assertThat(ours).as(path).isNotNull();
    if (theirs.isJsonObject()) {
      theirs
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  assertHolds(path + "." + key, ours.getAsJsonObject().get(key), value));
    } else if (theirs.isJsonArray()) {
      assertThat(ours.getAsJsonArray()).as(path).hasSameSizeAs(theirs.getAsJsonArray());
      for (int i = 0; i < theirs.getAsJsonArray().size(); i++) {
        assertHolds(path, ours.getAsJsonArray().get(i), theirs.getAsJsonArray().get(i));
      }
    } else if (theirs.getAsJsonPrimitive().isNumber()) {
      assertThat(ours.getAsDouble()).as(path).isEqualTo(theirs.getAsDouble());
    } else {
      assertThat(ours.getAsString()).as(path).isEqualTo(theirs.getAsString());
    }
  }
}
