package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.DocumentLimits;
import dev.roost.document.TextFiles;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.mission.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost import}. */
@Command(
    name = "import",
    header = "Turns another tool's map into a mission.",
    description = {
      "Reads " + MapFile.FORMATS + ", and tells them apart by their content.",
      "Given a mission instead, it only applies --targets, --name and --robots."
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ImportCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MAP", description = "The map file.")
  private Path file;

  @Mixin private MissionOutput output;

  @Option(
      names = "--targets",
      paramLabel = "CSV",
      description =
          "A table with the columns site and any of target, start, x and y. Default: a uniform target and start.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--speed",
      paramLabel = "M/S",
      description =
          "The robots' speed, for travel times. A lane's own lower limit holds. Default: 1.")
  private double metresPerSecond = 1;

  @Option(
      names = "--scale",
      paramLabel = "METRES",
      description = "Multiplies the map's positions, for a drawing that is not in metres.")
  private double metresPerUnit = 1;

  @Option(
      names = "--fleet",
      paramLabel = "ID",
      description =
          "Only the lanes of this Open-RMF graph index or LIF vehicle type. Default: all.")
  private @Nullable String fleet;

  @Option(
      names = "--names",
      paramLabel = "ids|labels",
      description = "What to name sites after. Default: labels, if the ids are serial numbers.")
  private SiteNaming naming = SiteNaming.AUTO;

  @Option(
      names = "--one-way",
      description = "Edges whose direction the map does not state are one-way.")
  private boolean oneWay;

  @Option(names = "--two-way", description = "Every edge is two-way.")
  private boolean twoWay;

  @Option(
      names = "--largest-part",
      description = "Keep only the largest set of sites that can all reach each other.")
  private boolean largestPart;

  private final ImportNotes notes = new ImportNotes();

  @Override
  public void run() {
    checkOptions();
    String text = TextFiles.read(file, this::warn);
    String source = file.toString();
    String format = "mission";
    Mission mission;
    if (MapFile.isMission(text, source)) {
      mission = revise(MissionReader.parse(text, source, this::warn));
    } else {
      RouteMap map = new RouteMap(notes);
      FleetLanes fleets = new FleetLanes(fleet);
      format = DocumentLimits.withinHeap(source, () -> MapFile.read(text, source, fleets, map));
      fleets.report(notes);
      output.refuseToReplace(file);
      mission = ConnectedParts.check(convert(map, format), largestPart, notes);
    }
    notes.lines().forEach(note -> spec.commandLine().getErr().println("roost: note: " + note));
    output.write(
        MissionWriter.write(mission), summary(mission, format), spec.commandLine().getOut());
  }

  private void checkOptions() {
    if (!(metresPerSecond > 0 && metresPerUnit > 0) || Double.isInfinite(metresPerUnit)) {
      throw new InputException("--speed and --scale must be numbers above 0");
    }
    if (oneWay && twoWay) {
      throw new InputException("--one-way and --two-way contradict each other; give one");
    }
    tables.forEach(output::refuseToReplace);
  }

  private Mission revise(Mission mission) {
    for (String option :
        List.of(
            "--speed",
            "--scale",
            "--fleet",
            "--names",
            "--one-way",
            "--two-way",
            "--largest-part")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(
            file + " is a mission already, and " + option + " is for maps; leave it out");
      }
    }
    return mission.toBuilder()
        .name(output.nameOr(mission.name()))
        .robots(output.robotsOr(mission.robots()))
        .sites(applyTables(mission.sites(), Map.of()))
        .build();
  }

  private Mission convert(RouteMap map, String format) {
    if (map.waypoints().isEmpty()) {
      throw new InputException(
          file + " (" + format + ") has no nodes or edges; is it the right file?");
    }
    MapConversion conversion = new MapConversion(map);
    List<Site> sites =
        applyTables(conversion.sites(naming, metresPerUnit, this::warn), conversion.aliases());
    Direction asked = oneWay || twoWay ? Direction.twoWayIf(twoWay) : Direction.UNSTATED;
    String stem = file.getFileName().toString().replaceFirst("(?<=.)(\\.building)?\\.[^.]*$", "");
    return Mission.builder()
        .name(output.nameOr(stem))
        .robots(output.robotsOr(swarmSize(sites)))
        .sites(sites)
        .edges(conversion.edges(sites, metresPerSecond, asked))
        .build();
  }

  private List<Site> applyTables(List<Site> sites, Map<String, Set<Integer>> aliases) {
    List<Site> result = sites;
    for (Path table : tables) {
      result = new SiteTable(table, notes, this::warn).applyTo(result, aliases);
    }
    return result;
  }

  /** Whole targets and starts with one sum are counts of robots, unless they are the uniform 1s. */
  private static int swarmSize(List<Site> sites) {
    double total = sites.stream().mapToDouble(Site::target).sum();
    boolean areCounts =
        sites.stream().allMatch(site -> site.target() % 1 == 0 && site.start() % 1 == 0)
            && sites.stream().anyMatch(site -> site.target() > 1)
            && sites.stream().anyMatch(site -> site.start() > 1)
            && total == sites.stream().mapToDouble(Site::start).sum()
            && total <= MissionLimits.MAX_ROBOTS;
    return areCounts ? (int) total : Math.max(Mission.DEFAULT_ROBOTS, sites.size());
  }

  private static String summary(Mission mission, String format) {
    SiteGraph graph = mission.graph();
    long oneWayEdges =
        graph.edges().stream()
            .filter(edge -> graph.edgeBetween(edge.to(), edge.from()) < 0)
            .count();
    return "%s sites, %s edges (%s with no edge back) and %s robots, from the %s"
        .formatted(graph.size(), graph.edges().size(), oneWayEdges, mission.robots(), format);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("roost: warning: " + warning);
  }
}
