package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.console.run.FloorLimits;
import dev.roost.document.DocumentLimits;
import dev.roost.document.TextFiles;
import dev.roost.graph.SiteGraph;
import dev.roost.law.LawRequirements;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      "Given a mission instead, it only applies --targets, --capacity, --ignore-limits, --name and --robots."
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ImportCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MAP", description = "The map file.")
  private Path file;

  @Mixin private MissionOutput output;

  @Option(
      names = {"--targets", "--scenario"},
      paramLabel = "FILE",
      description =
          "A table in CSV or .xlsx with the columns site and any of target, start, x, y, level, is_waypoint, capacity, at_least and chargers; or a Moving AI scenario. Default: a uniform target.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--speed",
      paramLabel = "M/S",
      description =
          "The robots' speed, for travel times. A lane's own lower limit holds. Default: 1.")
  private double metresPerSecond = 1;

  @Option(
      names = "--lift-time",
      paramLabel = "S",
      description =
          "Seconds for a change of level, where the map has no time or length. Default: 15.")
  private double liftSeconds = 15;

  @Option(
      names = "--scale",
      paramLabel = "METRES",
      description = "Multiplies the map's positions, for a drawing that is not in metres.")
  private double metresPerUnit = 1;

  @Option(
      names = "--fleet",
      paramLabel = "ID",
      description = "Only the lanes of this Open-RMF graph or LIF vehicle type. Default: all.")
  private @Nullable String fleet;

  @Option(
      names = "--names",
      paramLabel = "ids|labels",
      description = "What to name sites after. Default: labels, if the ids are serial numbers.")
  private SiteNaming naming = SiteNaming.AUTO;

  @Option(
      names = "--names-from",
      paramLabel = "MISSION",
      description =
          "Unnamed Open-RMF vertices keep the names that they have in this earlier import. Default: OUT, if it exists.")
  private @Nullable Path earlierMission;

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

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description =
          "Every site and waypoint holds N robots, unless a table says otherwise. Default: any number.")
  private @Nullable Integer capacity;

  @Option(
      names = FloorLimits.OPTION,
      description =
          "Drop the map's lifts, mutex groups and blocks as limits, or all limits of a mission, so that any law can run it.")
  private boolean ignoresLimits;

  private final ImportNotes notes = new ImportNotes();

  @Override
  public void run() {
    checkOptions();
    SiteFiles siteFiles = new SiteFiles(output, notes, this::warn);
    boolean isWorkbook = XlsxRows.isWorkbook(file);
    String text = isWorkbook ? "" : textOfMap();
    String source = file.toString();
    String format = "mission";
    Mission mission;
    if (MapFile.isMission(text, source)) {
      mission = revise(MissionReader.parse(text, source, this::warn), siteFiles);
    } else {
      RouteMap map = new RouteMap(notes, naming);
      FleetLanes fleets = new FleetLanes(fleet);
      format =
          DocumentLimits.withinHeap(
              source,
              () ->
                  isWorkbook
                      ? MapFile.readWorkbook(file, map)
                      : MapFile.read(text, source, fleets, map));
      fleets.report(notes);
      output.refuseToReplace(file);
      mission = convert(map, format, siteFiles);
    }
    noteWhatIsLacking(mission);
    notes.lines().forEach(note -> spec.commandLine().getErr().println("roost: note: " + note));
    output.write(
        MissionWriter.write(mission), summary(mission, format), spec.commandLine().getOut());
  }

  private void noteWhatIsLacking(Mission mission) {
    LawRequirements.room(mission).ifPresent(notes::add);
    for (Site site : mission.sites()) {
      if (site.chargers() > 0 && mission.battery().isEmpty()) {
        notes.add(
            "kept chargers, which robots use once you add a 'battery' to the mission", site.name());
      }
    }
  }

  /** A Moving AI scenario stands for its grid, with itself as the first of the tables. */
  private String textOfMap() {
    String text = TextFiles.read(file, this::warn);
    if (!MovingAiScenario.isScenario(text)) {
      return text;
    }
    tables.add(0, file);
    file = new MovingAiScenario(text, file.toString()).gridBeside(file);
    return TextFiles.read(file, this::warn);
  }

  private void checkOptions() {
    if (!(metresPerSecond > 0 && metresPerUnit > 0) || Double.isInfinite(metresPerUnit)) {
      throw new InputException("--speed and --scale must be numbers above 0");
    }
    if (capacity != null && (capacity < 1 || capacity > MissionLimits.MAX_ROBOTS)) {
      throw new InputException("--capacity must be from 1 to " + MissionLimits.MAX_ROBOTS);
    }
    if (capacity != null && ignoresLimits) {
      throw new InputException("--capacity and --ignore-limits contradict each other; give one");
    }
    if (oneWay && twoWay) {
      throw new InputException("--one-way and --two-way contradict each other; give one");
    }
    if (!(liftSeconds >= 0) || Double.isInfinite(liftSeconds)) {
      throw new InputException("--lift-time must be a number of seconds, 0 or more");
    }
  }

  private Mission revise(Mission given, SiteFiles siteFiles) {
    for (String option :
        List.of(
            "--speed",
            "--lift-time",
            "--scale",
            "--fleet",
            "--names",
            "--names-from",
            "--one-way",
            "--two-way",
            "--largest-part")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(
            file + " is a mission already, and " + option + " is for maps; leave it out");
      }
    }
    Mission mission = ignoresLimits ? FloorLimits.without(given) : given;
    return mission.toBuilder()
        .name(output.nameOr(mission.name()))
        .robots(output.robotsOr(mission.robots()))
        .sites(siteFiles.apply(tables, withCapacity(mission.sites()), Map.of()))
        .build();
  }

  private List<Site> withCapacity(List<Site> sites) {
    return capacity == null ? sites : SiteLimits.withCapacity(sites, capacity);
  }

  private Mission convert(RouteMap map, String format, SiteFiles siteFiles) {
    if (map.points().isEmpty()) {
      throw new InputException(
          file + " (" + format + ") has no nodes or edges; is it the right file?");
    }
    MapConversion conversion = new MapConversion(map);
    List<Site> named = withEarlierNames(conversion.sites(metresPerUnit, this::warn), map);
    List<Site> sites = siteFiles.apply(tables, withCapacity(named), conversion.aliases());
    Direction asked = oneWay || twoWay ? Direction.twoWayIf(twoWay) : Direction.UNSTATED;
    LaneConversion.Travel travel = new LaneConversion.Travel(metresPerSecond, liftSeconds, asked);
    String stem =
        file.getFileName().toString().replaceFirst("(?<=.)(\\.building|\\.site)?\\.[^.]*$", "");
    Mission whole =
        Mission.builder()
            .name(output.nameOr(stem))
            .robots(output.robotsOr(siteFiles.robots().orElse(DefaultSwarmSize.of(sites))))
            .sites(sites)
            .edges(new LaneConversion(map, conversion, sites, travel).edges())
            .build();
    Mission mission = ConnectedParts.check(whole, largestPart, notes);
    if (ignoresLimits) {
      map.groups().noteAsDropped();
    } else {
      List<SharedCapacity> shared =
          map.groups().asCapacities(mission.graph(), id -> sites.get(conversion.index(id)).name());
      mission = mission.toBuilder().sharedCapacities(shared).build();
    }
    if (siteFiles.robots().isEmpty()
        && !spec.commandLine().getParseResult().hasMatchedOption("--robots")) {
      mission = DefaultSwarmSize.withRoomToMove(mission, notes);
    }
    boolean hasStart =
        siteFiles.gaveStart() || map.points().stream().anyMatch(point -> point.start != null);
    return hasStart ? mission : DefaultStart.apply(mission, notes);
  }

  private List<Site> withEarlierNames(List<Site> sites, RouteMap map) {
    if (map.points().stream().allMatch(point -> point.madeUpPrefix == null)) {
      return sites;
    }
    Optional<Mission> earlier =
        earlierMission == null
            ? output.replacedMission()
            : Optional.of(MissionReader.read(earlierMission, this::warn));
    return earlier.map(mission -> new EarlierNames(mission).giveTo(sites, map)).orElse(sites);
  }

  private static String summary(Mission mission, String format) {
    SiteGraph graph = mission.graph();
    long oneWayEdges =
        graph.edges().stream()
            .filter(edge -> graph.edgeBetween(edge.to(), edge.from()) < 0)
            .count();
    long waypoints = mission.sites().stream().filter(Site::waypoint).count();
    return "%s sites%s, %s edges (%s with no edge back) and %s robots, from the %s"
        .formatted(
            graph.size(),
            waypoints == 0 ? "" : " (" + waypoints + " of them waypoints)",
            graph.edges().size(),
            oneWayEdges,
            mission.robots(),
            format);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("roost: warning: " + warning);
  }
}
