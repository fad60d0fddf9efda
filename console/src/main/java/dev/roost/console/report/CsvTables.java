package dev.roost.console.report;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes a run as tidy CSV files: one observation in each row, one variable in each column. */
final class CsvTables {
  private final RunFindings findings;
  private final Curves curves;
  private final SiteGraph graph;

  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private CsvTables(RunFindings findings) {
    this.findings = findings;
    curves = findings.curves();
    graph = findings.mission().graph();
  }

  static void write(RunFindings findings, Path directory) throws IOException {
    CsvTables tables = new CsvTables(findings);
    write(directory.resolve("counts.csv"), tables::counts);
    write(directory.resolve("swarm.csv"), tables::swarm);
    write(directory.resolve("edges.csv"), tables::edges);
    write(directory.resolve("paths.csv"), tables::paths);
    write(directory.resolve("timeline.csv"), tables::events);
  }

  private static void write(Path file, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      content.writeTo(out);
    }
  }

  private void counts(Writer out) throws IOException {
    CsvTable table = new CsvTable(out, "seconds", "site", "count", "target", "predicted");
    for (int row = 0; row < curves.seconds().length; row++) {
      for (int site = 0; site < graph.size(); site++) {
        table.row(
            rounded(curves.seconds()[row]),
            graph.name(site),
            curves.counts()[row][site],
            rounded(curves.targets()[row][site]),
            rounded(curves.predicted()[row][site]));
      }
    }
  }

  private void swarm(Writer out) throws IOException {
    Stream<String> names = Stream.concat(Stream.of("seconds"), curves.swarm().keySet().stream());
    CsvTable table = new CsvTable(out, names.toArray(String[]::new));
    for (int row = 0; row < curves.seconds().length; row++) {
      int at = row;
      table.row(
          Stream.concat(Stream.of(curves.seconds()), curves.swarm().values().stream())
              .map(column -> rounded(column[at]))
              .toArray());
    }
  }

  private void edges(Writer out) throws IOException {
    CsvTable table = new CsvTable(out, "from", "to", "moves");
    if (curves.swarm().containsKey("moves")) {
      for (int e = 0; e < graph.edges().size(); e++) {
        Edge edge = graph.edge(e);
        table.row(graph.name(edge.from()), graph.name(edge.to()), findings.edgeMoves()[e]);
      }
    }
  }

  private void paths(Writer out) throws IOException {
    CsvTable table = new CsvTable(out, "robot", "seconds", "site", "state", "duty");
    for (RobotPaths.Path path : findings.paths()) {
      for (RobotPaths.Stay each : path.stays()) {
        SiteStay stay = each.where();
        if (stay.isAbsent()) {
          table.row(path.robot(), rounded(stay.sinceSeconds()), null, "absent", null);
        } else {
          String state = stay.travelling() ? "travelling" : "standing";
          table.row(
              path.robot(),
              rounded(stay.sinceSeconds()),
              graph.name(stay.site()),
              state,
              each.dutyName());
        }
      }
    }
  }

  private void events(Writer out) throws IOException {
    CsvTable table = new CsvTable(out, "seconds", "kind", "description");
    for (EventList.Event event : findings.timeline().events()) {
      table.row(rounded(event.seconds()), event.kind(), event.description());
    }
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }
}
