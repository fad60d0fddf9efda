package dev.roost.console.maps;

import dev.roost.document.TextFiles;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that say where robots start and where they should go: tables, or a scenario. */
final class SiteFiles {
  private final MissionOutput output;
  private final ImportNotes notes;
  private final Consumer<String> warnings;
  private boolean gaveStart;
  private @Nullable Integer scenarioRobots;

  SiteFiles(MissionOutput output, ImportNotes notes, Consumer<String> warnings) {
    this.output = output;
    this.notes = notes;
    this.warnings = warnings;
  }

  /** {@code aliases} are other names for sites, with the indexes of all that answer to each. */
  List<Site> apply(List<Path> files, List<Site> sites, Map<String, Set<Integer>> aliases) {
    List<Site> result = sites;
    for (Path file : files) {
      output.refuseToReplace(file);
      result = apply(file, result, aliases);
    }
    return result;
  }

  boolean gaveStart() {
    return gaveStart;
  }

  /** One for each pair that was taken from a scenario. */
  Optional<Integer> robots() {
    return Optional.ofNullable(scenarioRobots);
  }

  private List<Site> apply(Path file, List<Site> sites, Map<String, Set<Integer>> aliases) {
    String source = file.toString();
    List<CellGrid> grids;
    if (XlsxRows.isWorkbook(file)) {
      grids = XlsxRows.grids(file, notes);
    } else {
      String text = TextFiles.read(file, warnings);
      if (MovingAiScenario.isScenario(text)) {
        MovingAiScenario scenario = new MovingAiScenario(text, source);
        gaveStart = true;
        scenarioRobots = output.robotsOr(Math.min(scenario.size(), Mission.DEFAULT_ROBOTS));
        return scenario.applyTo(sites, scenarioRobots, notes);
      }
      grids = CsvRows.grids(text, source);
    }
    SiteTable table = new SiteTable(grids, source, sites, aliases, notes, warnings);
    gaveStart |= table.hasStart();
    return table.revisedSites();
  }
}
