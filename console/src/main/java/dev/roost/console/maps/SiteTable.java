package dev.roost.console.maps;

import dev.roost.console.maps.CsvRows.Row;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import dev.roost.document.TextFiles;
import dev.roost.mission.Site;
import dev.roost.mission.Weights;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A CSV file that gives sites their targets, starts or positions. */
final class SiteTable {
  private static final List<Attribute> COLUMNS =
      List.of(Attribute.SITE, Attribute.TARGET, Attribute.START, Attribute.X, Attribute.Y);
  private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "summe", "gesamt");

  private final CsvSheet table;
  private final SourceLine top;
  private final ImportNotes notes;
  private final Consumer<String> warnings;

  SiteTable(Path file, ImportNotes notes, Consumer<String> warnings) {
    this.notes = notes;
    this.warnings = warnings;
    String text = TextFiles.read(file, warnings);
    top = new SourceLine(file.toString(), 1);
    table =
        CsvSheet.find(
                text,
                top.source(),
                COLUMNS,
                found -> found.contains(Attribute.SITE) && found.size() > 1)
            .orElseThrow(
                () -> top.error("found no header; name the columns as in: site,target,start"));
    table.checkColumns(COLUMNS, notes);
  }

  /**
   * The sites with what the table says of them. In a column that it has, a site that it does not
   * list gets 0.
   *
   * @param aliases other names for sites, with the indexes of all that answer to each
   */
  List<Site> applyTo(List<Site> sites, Map<String, Set<Integer>> aliases) {
    Map<Integer, Attributes> listed = rowsBySite(sites, aliases);
    Weights targets = new Weights("target");
    Weights starts = new Weights("start");
    List<Site> result = new ArrayList<>();
    for (Site site : sites) {
      Attributes row = listed.getOrDefault(result.size(), new Attributes());
      if (!listed.containsKey(result.size()) && table.has(Attribute.TARGET)) {
        notes.add("gave a target of 0 to sites that the table does not list", site.name());
      }
      result.add(
          new Site(
              site.name(),
              table.has(Attribute.TARGET)
                  ? row.get(Attribute.TARGET).map(targets::add).orElse(0.0)
                  : site.target(),
              table.has(Attribute.START)
                  ? row.get(Attribute.START).map(starts::add).orElse(0.0)
                  : site.start(),
              row.position().orElse(site.position()),
              site.zone()));
    }
    if (result.stream().noneMatch(site -> site.target() > 0)) {
      throw top.error("no site has a target above 0; give at least one site a target");
    }
    targets.check(warnings);
    starts.check(warnings);
    return result;
  }

  private Map<Integer, Attributes> rowsBySite(List<Site> sites, Map<String, Set<Integer>> aliases) {
    Map<String, Set<Integer>> names = new HashMap<>(aliases);
    for (int site = 0; site < sites.size(); site++) {
      names.put(Spelling.appearance(sites.get(site).name()), Set.of(site));
    }
    Map<Integer, Attributes> listed = new HashMap<>();
    for (Row row : table.rows()) {
      Attributes cells = table.read(row);
      Node name =
          cells
              .get(Attribute.SITE)
              .orElseThrow(
                  () -> row.place().error("this row names no site; name one, or delete the row"));
      if (!names.containsKey(name.text()) && TOTALS.contains(Spelling.fold(name.text()))) {
        notes.add("skipped the table's row", name.text());
        continue;
      }
      Attributes earlier = listed.put(site(name, names), cells);
      if (earlier != null) {
        int line = earlier.get(Attribute.SITE).orElseThrow().place().line();
        throw name.error(
            "site "
                + Spelling.quote(name.text())
                + " already has a row, on line "
                + line
                + "; keep one");
      }
    }
    return listed;
  }

  private static int site(Node name, Map<String, Set<Integer>> names) {
    Set<Integer> sites = names.getOrDefault(Spelling.appearance(name.text()), Set.of());
    String quoted = Spelling.quote(name.text());
    if (sites.size() > 1) {
      throw name.error(quoted + " stands for " + sites.size() + " sites; name one of them");
    }
    if (sites.isEmpty()) {
      String suggestion = Spelling.suggest(name.text(), names.keySet());
      throw name.error(
          "unknown site "
              + quoted
              + (suggestion.isEmpty() ? "; import the map alone to see its names" : suggestion));
    }
    return sites.iterator().next();
  }
}
