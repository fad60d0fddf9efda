package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a table with one edge in each row. */
final class EdgeListReader {
  private static final List<Attribute> ENDS = List.of(Attribute.FROM, Attribute.TO);
  static final List<Attribute> COLUMNS =
      Stream.concat(ENDS.stream(), Attribute.OF_EDGES.stream()).toList();
  private static final String HEADER = "begin the file with a header, such as from,to,travel_time";

  private EdgeListReader() {}

  /** The table, if it has the headings from and to, or their like. */
  static Optional<HeadedTable> find(List<CellGrid> grids, ImportNotes notes) {
    return HeadedTable.find(
        grids, COLUMNS, found -> found.containsAll(ENDS), HeadingGuesses::ofDirection, notes);
  }

  /** The table, though its headings are unusual or missing. */
  static HeadedTable guess(List<CellGrid> grids, String source, ImportNotes notes) {
    return HeadedTable.find(
            grids, COLUMNS, found -> found.containsAll(ENDS), HeadingGuesses::ofEnds, notes)
        .orElseGet(() -> withoutHeader(grids, source, notes));
  }

  static void read(HeadedTable table, RouteMap map) {
    table.checkColumns(COLUMNS, map.notes());
    // Where a column marks the exceptions, the other rows are the rule.
    Direction unmarked =
        table.has(Attribute.ONE_WAY)
            ? Direction.TWO_WAY
            : table.has(Attribute.TWO_WAY) ? Direction.ONE_WAY : Direction.UNSTATED;
    for (TableRow row : table.rows()) {
      Attributes edge = table.read(row);
      List<Node> ends = ENDS.stream().flatMap(end -> edge.get(end).stream()).toList();
      if (ends.size() < 2) {
        throw row.place()
            .error("an edge needs both 'from' and 'to'; fill them in, or delete the row");
      }
      ends.forEach(map::mention);
      edge.addLane(ends.get(0), ends.get(1), unmarked, map);
    }
    noteLikelySlips(map);
  }

  /** Nothing declares the sites of an edge list, so a slip in a name makes another site. */
  private static void noteLikelySlips(RouteMap map) {
    Set<String> folded = new HashSet<>();
    for (MapPoint site : map.points()) {
      if (!folded.add(site.id.text().toLowerCase(Locale.ROOT).replace(" ", ""))) {
        map.notes()
            .add("kept names that differ from another only in case or spaces", site.id.text());
      }
    }
  }

  private static HeadedTable withoutHeader(List<CellGrid> grids, String source, ImportNotes notes) {
    CellGrid grid =
        grids.stream()
            .filter(each -> isMostlyEdges(each.head()))
            .findFirst()
            .orElseThrow(
                () ->
                    new SourceLine(source, 1)
                        .error(MapFile.UNKNOWN + " (with columns from and to)"));
    MatrixFinder.refuseUnmarkedRectangle(grid);
    List<TableRow> rows = TableBody.of(grid.rows()).withoutIndent().rows();
    TableRow first = rows.get(0);
    List<String> firstEnds = first.cells().subList(0, 2);
    if (rows.size() > 1 && rows.stream().skip(1).allMatch(row -> standsApart(firstEnds, row))) {
      throw first
          .place()
          .error(
              "cannot tell whether %s and %s are headings or sites; %s"
                  .formatted(Spelling.quote(first.cell(0)), Spelling.quote(first.cell(1)), HEADER));
    }
    List<String> headings = new ArrayList<>(List.of("from", "to"));
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    headings.addAll(Collections.nCopies(width - 2, ""));
    notes.add(
        "found no header, and took the first two columns for from and to"
            + (width > 2 ? "; to use the others, " + HEADER : ""));
    return new HeadedTable(new TableRow(headings, first.place()), rows, ENDS);
  }

  /** Headings are named in no other row, or are words above numbers. */
  private static boolean standsApart(List<String> firstEnds, TableRow row) {
    return Collections.disjoint(row.cells(), firstEnds)
        || (firstEnds.stream().noneMatch(HeadingGuesses::isNumber)
            && Stream.of(row.cell(0), row.cell(1)).allMatch(HeadingGuesses::isNumber));
  }

  private static boolean isMostlyEdges(List<TableRow> head) {
    List<TableRow> rows = TableBody.of(head).withoutIndent().rows();
    return 2 * rows.stream().filter(row -> row.cells().size() >= 2).count() > head.size();
  }
}
