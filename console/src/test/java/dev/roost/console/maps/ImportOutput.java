package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.Main;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.Site;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a command printed, and the mission in that. */
record ImportOutput(int status, String out, String err) {
  static ImportOutput of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new ImportOutput(status, out.toString(), err.toString());
  }

  /** The map's file has no extension, so only its content can tell its format. */
  static ImportOutput ofImport(Path directory, String map, Object... options) {
    Path file = save(directory.resolve("map"), map);
    return of(Stream.concat(Stream.of("import", file), Arrays.stream(options)).toArray());
  }

  static Path save(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Mission mission() {
    assertThat(status).as(err).isZero();
    return MissionReader.parse(out, "output", warning -> {});
  }

  List<String> names() {
    return mission().graph().sites();
  }

  Site.Position position(String site) {
    return mission().sites().get(names().indexOf(site)).position();
  }

  List<String> waypoints() {
    return mission().sites().stream().filter(Site::waypoint).map(Site::name).toList();
  }

  /** Each as "A -> B 2.5", with its travel time. */
  List<String> edges() {
    SiteGraph graph = mission().graph();
    return IntStream.range(0, graph.edges().size())
        .mapToObj(edge -> graph.describe(edge) + " " + graph.edge(edge).travelSeconds())
        .toList();
  }

  void assertRefused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).contains(parts);
  }
}
