package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import dev.roost.mission.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A table that gives sites their targets, starts, positions, levels, limits or chargers. */
final class SiteTable {
  static final List<Attribute> COLUMNS =
      List.of(
          Attribute.SITE,
          Attribute.TARGET,
          Attribute.START,
          Attribute.X,
          Attribute.Y,
          Attribute.WAYPOINT,
          Attribute.LEVEL,
          Attribute.CAPACITY,
          Attribute.AT_LEAST,
          Attribute.CHARGERS);

  private final HeadedTable table;
  private final SourceLine top;
  private final ImportNotes notes;
  private final Consumer<String> warnings;

  private final List<Site> sites;
  private final Map<String, Set<Integer>> names;

  /** {@code aliases} are other names for sites, with the indexes of all that answer to each. */
  SiteTable(
      List<CellGrid> grids,
      String source,
      List<Site> sites,
      Map<String, Set<Integer>> aliases,
      ImportNotes notes,
      Consumer<String> warnings) {
    this.notes = notes;
    this.warnings = warnings;
    this.sites = sites;
    names = new HashMap<>(aliases);
    for (int site = 0; site < sites.size(); site++) {
      names.put(Spelling.appearance(sites.get(site).name()), Set.of(site));
    }
    top = new SourceLine(source, 1);
    Predicate<Set<Attribute>> isEnough =
        found -> found.contains(Attribute.SITE) && found.size() > 1;
    Predicate<String> isSite = cell -> names.containsKey(Spelling.appearance(cell));
    table =
        HeadedTable.find(grids, COLUMNS, isEnough, HeadingGuesses::ofTarget, notes)
            .or(
                () ->
                    HeadedTable.find(
                        grids,
                        COLUMNS,
                        isEnough,
                        (header, rows) -> HeadingGuesses.ofSiteAndTarget(header, rows, isSite),
                        notes))
            .orElseThrow(
                () -> top.error("found no header; name the columns as in: site,target,start"));
    table.checkColumns(COLUMNS, notes);
  }

  /**
   * The sites with what the table says of them. Under target or start, a site that it does not list
   * gets 0. A waypoint that it gives a target, at_least or chargers becomes a site.
   */
  List<Site> revisedSites() {
    Map<Integer, Attributes> listed = rowsBySite();
    Weights targets = new Weights("target");
    Weights starts = new Weights("start");
    List<Site> result = new ArrayList<>();
    for (Site site : sites) {
      Attributes row = listed.getOrDefault(result.size(), new Attributes());
      if (!listed.containsKey(result.size()) && table.has(Attribute.TARGET) && !site.waypoint()) {
        notes.add("gave a target of 0 to sites that the table does not list", site.name());
      }
      boolean waypoint = row.isWaypoint().orElse(site.waypoint());
      double target = weight(row, Attribute.TARGET, targets, waypoint ? 0 : site.target());
      double start =
          weight(row, Attribute.START, starts, waypoint && !site.waypoint() ? 0 : site.start());
      Site revised =
          new Site(
              site.name(),
              target,
              start,
              row.position().orElse(site.position()),
              site.zone(),
              waypoint,
              row.get(Attribute.LEVEL).map(MissionLimits::name).orElse(site.level()),
              site.capacity(),
              site.atLeast(),
              site.chargers());
      result.add(asSiteIfNeeded(SiteLimits.apply(row, revised)));
    }
    if (result.stream().noneMatch(site -> site.target() > 0)) {
      throw top.error("no site has a target above 0; give at least one site a target");
    }
    targets.check(warnings);
    starts.check(warnings);
    return result;
  }

  private Site asSiteIfNeeded(Site place) {
    if (!place.waypoint() || (place.target() == 0 && !SiteLimits.needsStops(place))) {
      return place;
    }
    notes.add(
        place.target() > 0
            ? "made sites of the waypoints that the table gives a target"
            : "made sites of the waypoints that have chargers or at_least",
        place.name());
    return place.withWaypoint(false);
  }

  boolean hasStart() {
    return table.has(Attribute.START);
  }

  private double weight(Attributes row, Attribute kind, Weights weights, double otherwise) {
    return table.has(kind) ? row.get(kind).map(weights::add).orElse(0.0) : otherwise;
  }

  private Map<Integer, Attributes> rowsBySite() {
    Map<Integer, Attributes> listed = new HashMap<>();
    for (TableRow row : table.rows()) {
      Attributes cells = table.read(row);
      Node name =
          cells
              .get(Attribute.SITE)
              .orElseThrow(
                  () -> row.place().error("this row names no site; name one, or delete the row"));
      if (!names.containsKey(name.text()) && HeadingGuesses.isTotal(name.text())) {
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
