package dev.roost.harness.fault;

import dev.roost.InputException;
import dev.roost.core.wire.Wire;
import dev.roost.document.Documents;
import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.fault.Fault.Direction;
import dev.roost.law.Laws;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.mission.Site;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a scenario file, whose format docs/faults.md gives. */
public final class ScenarioReader {
  static final int FORMAT = 1;
  private static final int MAX_ROBOTS = 1_000_000;
  private static final double MAX_SECONDS = 1e8;

  private final Mission mission;
  private final SiteGraph graph;
  private final boolean ofStress;

  private ScenarioReader(Mission mission, boolean ofStress) {
    this.ofStress = ofStress;
    this.mission = mission;
    graph = mission.graph();
  }

  public static Scenario read(Path file, Mission mission) {
    return read(Documents.read(file), mission);
  }

  public static Scenario read(Node document, Mission mission) {
    requireKnownFormat(document);
    Optional<Node> stress = document.isMapping() ? document.find("stress") : Optional.empty();
    if (stress.isPresent()) {
      throw stress
          .get()
          .error("this is the scenario of a stress run; only 'roost simulate' repeats one");
    }
    return new ScenarioReader(mission, false).scenario(document.fields("format", "faults"));
  }

  /**
   * The faults of a stress run, which may be of more types, may all have a length, and may give a
   * waypoint a target. The caller reads the {@code stress} section.
   */
  public static Scenario readOfStress(Node document, Mission mission) {
    requireKnownFormat(document);
    return new ScenarioReader(mission, true)
        .scenario(document.fields("format", "stress", "faults"));
  }

  private static void requireKnownFormat(Node document) {
    Optional<Node> format = document.find("format");
    if (format.isPresent() && format.get().integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.get().error("this scenario is in a newer format; upgrade Roost to read it");
    }
  }

  private Scenario scenario(Fields root) {
    return new Scenario(root.require("faults").items().stream().map(this::episode).toList());
  }

  private Scenario.Episode episode(Node node) {
    List<String> words =
        Arrays.stream(FaultType.values())
            .filter(type -> ofStress || !type.isOnlyForStress())
            .map(FaultType::word)
            .toList();
    FaultType type =
        FaultType.valueOf(node.require("type").choice("fault", words).toUpperCase(Locale.ROOT));
    Stream<String> common = ofStress ? Stream.of("at", "type", "for") : Stream.of("at", "type");
    Fields fields =
        node.fields(Stream.concat(common, type.keys().stream()).distinct().toArray(String[]::new));
    return new Scenario.Episode(
        seconds(fields.require("at")),
        type.lasts()
            ? seconds(fields.require("for"))
            : fields.get("for").map(ScenarioReader::seconds).orElse(0.0),
        fault(type, fields));
  }

  private Fault fault(FaultType type, Fields fields) {
    return switch (type) {
      case CRASH -> new Fault.Crash(pick(fields), flag(fields, "power_cut"));
      case RESTART ->
          new Fault.Restart(pick(fields), flag(fields, "power_cut"), flag(fields, "wipe"));
      case JOIN -> new Fault.Join(fields.require("robots").integer(1, MAX_ROBOTS), site(fields));
      case FREEZE -> new Fault.Freeze(pick(fields));
      case BROKER_RESTART -> new Fault.BrokerRestart();
      case NOISE ->
          new Fault.Noise(
              fields.get("loss").map(ScenarioReader::fraction).orElse(0.0),
              fields.get("duplicates").map(ScenarioReader::fraction).orElse(0.0),
              fields.get("delay").map(ScenarioReader::seconds).orElse(0.0),
              fields.get("jitter").map(ScenarioReader::seconds).orElse(0.0));
      case SPLIT -> new Fault.Split(pick(fields), direction(fields));
      case CUT -> new Fault.Cut(pick(fields), direction(fields));
      case DRIFT -> new Fault.Drift(pick(fields), speed(fields.require("speed")));
      case DRIVE_FAILS -> new Fault.BadDrive(pick(fields), false);
      case DRIVE_HANGS -> new Fault.BadDrive(pick(fields), true);
      case STALL -> new Fault.Stall(pick(fields));
      case VEHICLE_OFFLINE -> new Fault.VehicleOffline(pick(fields));
      case SLOW_DISK -> new Fault.SlowDisk(pick(fields), seconds(fields.require("delay")));
      case DISK_FAILS -> new Fault.DiskFails(pick(fields));
      case DEAD_SPOT -> new Fault.DeadSpot(graph.name(fields.require("site").site(graph)));
      case BLOCK -> block(fields);
      case DEAD_CHARGER ->
          new Fault.DeadCharger(
              siteThat(fields.require("site"), site -> site.chargers() > 0, "has no chargers"));
      case WEAK_BATTERY -> new Fault.WeakBattery(pick(fields), lasts(fields.require("lasts")));
      case CLOSE -> close(fields);
      case RECALL ->
          new Fault.Recall(
              pick(fields),
              siteThat(
                  fields.require("to"),
                  site -> !site.waypoint(),
                  "is a waypoint; recall to a site"));
      case PAUSE -> new Fault.Pause();
      case RETARGET -> new Fault.Retarget(weights(fields.require("target")));
      case CARRY_OFF -> new Fault.CarryOff(pick(fields));
      case TOW -> new Fault.Tow(pick(fields));
      case ZONE_DOWN -> new Fault.ZoneDown(zone(fields.require("zone")));
      case DUPLICATE_ID -> new Fault.DuplicateId(pick(fields));
      case WRONG_KEY -> new Fault.WrongKey(pick(fields));
      case FALSE_CENSUS ->
          new Fault.FalseCensus(
              siteThat(
                  fields.require("site"),
                  site -> !site.waypoint(),
                  "is a waypoint, and has no census"),
              fields.require("version").wholeNumber(0, Wire.MAX_SERIAL),
              fields.require("mission_time_ms").wholeNumber(0, Wire.MAX_MILLIS),
              fields.require("count").integer(0, Wire.MAX_COUNT));
      case REVISE -> revise(fields.require("mission"));
    };
  }

  private String zone(Node name) {
    if (!mission.zoneBrokers().containsKey(name.text())) {
      throw name.error("the mission has no zone " + Spelling.quote(name.text()));
    }
    return name.text();
  }

  private Fault revise(Node text) {
    Mission revised = MissionReader.parse(text.text(), text.locate("the revision"), warning -> {});
    SiteGraph map = revised.graph();
    boolean fits =
        map.sites().stream().allMatch(place -> graph.indexOf(place) >= 0)
            && map.edges().stream()
                .allMatch(
                    edge ->
                        graph.edgeBetween(
                                graph.indexOf(map.name(edge.from())),
                                graph.indexOf(map.name(edge.to())))
                            >= 0);
    if (!fits) {
      throw text.error("a revision may have only places and edges that the mission has");
    }
    return new Fault.Revise(MissionWriter.write(revised));
  }

  private String siteThat(Node name, Predicate<Site> suits, String otherwise) {
    Site site = mission.sites().get(name.site(graph));
    if (!suits.test(site)) {
      throw name.error(Spelling.quote(site.name()) + " " + otherwise);
    }
    return site.name();
  }

  private double lasts(Node node) {
    if (mission.battery().isEmpty()) {
      throw node.error("the mission has no battery to weaken; give it one");
    } else if (node.positive() > 1) {
      throw node.error("lasts is a part of the run time; write it as 80% or 0.8");
    }
    return node.positive();
  }

  private Fault close(Fields fields) {
    Optional<Node> site = fields.get("site");
    if (site.isPresent() && (fields.get("from").isPresent() || fields.get("to").isPresent())) {
      throw site.get().error("close either a site, or the lane between from and to");
    }
    Fault.Close close =
        new Fault.Close(
            site(fields)
                .map(List::of)
                .orElseGet(() -> List.of(block(fields).from(), block(fields).to())));
    try {
      Laws.of(
          mission.toBuilder().orders(FloorOrders.NONE.withClosed(close.places(), true)).build());
    } catch (InputException e) {
      throw fields.require("type").error(String.valueOf(e.getMessage()));
    }
    return close;
  }

  private Fault.Block block(Fields fields) {
    int from = fields.require("from").site(graph);
    int to = fields.require("to").site(graph);
    if (graph.edgeBetween(from, to) < 0 && graph.edgeBetween(to, from) < 0) {
      throw fields
          .require("to")
          .error(
              "no edge joins %s and %s; name the two ends of one edge"
                  .formatted(Spelling.quote(graph.name(from)), Spelling.quote(graph.name(to))));
    }
    return new Fault.Block(graph.name(from), graph.name(to));
  }

  private RobotSelection pick(Fields fields) {
    Node robots = fields.require("robots");
    boolean counters = flag(fields, "counters");
    if (robots.text().equalsIgnoreCase("all")) {
      return new RobotSelection(0, 1, counters, site(fields));
    }
    return robots.text().endsWith("%")
        ? new RobotSelection(0, fraction(robots), counters, site(fields))
        : new RobotSelection(robots.integer(1, MAX_ROBOTS), 0, counters, site(fields));
  }

  private Optional<String> site(Fields fields) {
    return fields.get("site").map(site -> graph.name(site.site(graph)));
  }

  private List<Double> weights(Node target) {
    double[] weights = new double[graph.size()];
    for (Node.Entry each : target.entries()) {
      int site = each.key().site(graph);
      weights[site] = each.value().nonNegative();
      if (!ofStress && weights[site] > 0 && mission.sites().get(site).waypoint()) {
        throw each.key()
            .error(
                "robots only pass the waypoint "
                    + Spelling.quote(each.name())
                    + ", so it can have no target");
      }
    }
    if (Arrays.stream(weights).sum() == 0) {
      throw target.error("no site has a target above 0; give at least one site a target");
    }
    return Arrays.stream(weights).boxed().toList();
  }

  private static Direction direction(Fields fields) {
    return fields
        .get("direction")
        .map(node -> choose(node, "direction", Direction.class))
        .orElse(Direction.BOTH);
  }

  private static boolean flag(Fields fields, String key) {
    return fields.get(key).map(Node::flag).orElse(false);
  }

  private static double seconds(Node node) {
    if (node.seconds() > MAX_SECONDS) {
      throw node.error("'" + node.text() + "' is over three years; use a shorter time");
    }
    return node.seconds();
  }

  /** A number from 0 to 1, or a percentage. */
  public static double fraction(Node node) {
    if (node.nonNegative() > 1) {
      throw node.error("'" + node.text() + "' must be from 0 to 1, or from 0% to 100%");
    }
    return node.number();
  }

  private static double speed(Node node) {
    if (node.number() < 0.1 || node.number() > 10) {
      throw node.error("a clock's speed must be from 0.1 to 10, where 1 is true time");
    }
    return node.number();
  }

  private static <E extends Enum<E>> E choose(Node node, String what, Class<E> type) {
    List<String> words =
        Arrays.stream(type.getEnumConstants()).map(e -> e.name().toLowerCase(Locale.ROOT)).toList();
    return Enum.valueOf(type, node.choice(what, words).toUpperCase(Locale.ROOT));
  }
}
