package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.Documents;
import dev.roost.document.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Tells a map's format from its content, and hands it to the reader of that format. */
final class MapFile {
  static final String FORMATS =
      "Open-RMF navigation graphs, building files and site files, Nav2 route GeoJSON, openTCS plant"
          + " models, VDMA LIF, Moving AI grids, GraphML, DOT, and edge lists and matrices in CSV or .xlsx";
  static final String UNKNOWN = "this is not a map that Roost can read; it reads " + FORMATS;

  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");
  private static final Pattern JSON = Pattern.compile("(?:\\s|//.*+)*+(\\{|\\[\\s*+[{\\[])");
  private static final Pattern YAML_MAP =
      Pattern.compile(
          "(?im)^\\h*+[\"']?(levels|layouts|origins|features)[\"']?\\h*+:\\h*+($|[{\\[#&])");
  private static final Pattern MISSION =
      Pattern.compile("(?im)(^|[{,])\\h*+[\"']?sites[\"']?\\h*+:\\h*+($|[{#&])");

  private static final Pattern RON_SITE = Pattern.compile("\\s*+\\(\\s*+format_version");

  private MapFile() {}

  /** Whether the text is no map but a mission already. */
  static boolean isMission(String text, String source) {
    return !XML.matcher(text).lookingAt()
        && !DotTokens.beginsGraph(text)
        && MISSION.matcher(text).find()
        && Documents.parse(text, source).find("sites").isPresent();
  }

  /** Fills the map, and returns the name of the format. */
  static String read(String text, String source, FleetLanes fleets, RouteMap map) {
    if (text.isBlank()) {
      throw new InputException(source + " is empty; export the map again");
    }
    if (XML.matcher(text).lookingAt()) {
      return readXml(XmlReader.parse(text, source), map);
    }
    if (DotTokens.beginsGraph(text)) {
      DotReader.read(new DotTokens(text, source), map);
      return "DOT graph";
    }
    if (JSON.matcher(text).lookingAt() || YAML_MAP.matcher(text).find()) {
      return readTree(Documents.parse(text, source), fleets, map);
    }
    if (MovingAiReader.isGrid(text)) {
      MovingAiReader.read(text, source, map);
      return "Moving AI grid";
    }
    if (RON_SITE.matcher(text).lookingAt()) {
      throw new InputException(
          source + " is an Open-RMF site in RON; save it as .site.json in the site editor");
    }
    return "CSV "
        + readTable(
            CsvRows.grids(text, source),
            () -> List.of(CsvRows.spacedGrid(text, source)),
            source,
            map);
  }

  /** Fills the map from a workbook, and returns the name of the format. */
  static String readWorkbook(Path file, RouteMap map) {
    return "workbook's "
        + readTable(XlsxRows.grids(file, map.notes()), List::of, file.toString(), map);
  }

  /** {@code spaced} is the table split at spaces, which only a matrix can safely be. */
  private static String readTable(
      List<CellGrid> grids, Supplier<List<CellGrid>> spaced, String source, RouteMap map) {
    // A matrix may have sites called Start and End, which are also the headings of a list.
    Optional<HeadedTable> list =
        EdgeListReader.find(
            grids.stream().filter(grid -> !MatrixFinder.hasSameLabelsOnBothSides(grid)).toList(),
            map.notes());
    Optional<Matrix> matrix =
        list.isPresent()
            ? Optional.empty()
            : MatrixFinder.find(grids, map.notes())
                .or(() -> MatrixFinder.find(spaced.get(), map.notes()));
    if (matrix.isPresent()) {
      matrix.get().addTo(map);
      return "matrix";
    }
    EdgeListReader.read(
        list.orElseGet(() -> EdgeListReader.guess(grids, source, map.notes())), map);
    return "edge list";
  }

  private static String readXml(XmlElement root, RouteMap map) {
    if (root.is("graphml")) {
      GraphMlReader.read(root, map);
      return "GraphML graph";
    }
    if (root.is("model")) {
      OpenTcsReader.read(root, map);
      return "openTCS plant model";
    }
    throw root.place().error(UNKNOWN);
  }

  private static String readTree(Node root, FleetLanes fleets, RouteMap map) {
    if (!root.isMapping()) {
      throw root.error(UNKNOWN);
    }
    if (root.find("levels").isPresent() && RmfSiteReader.isSite(root)) {
      RmfSiteReader.read(root, fleets, map);
      return "Open-RMF site";
    }
    if (root.find("levels").isPresent()) {
      return RmfReader.read(root, fleets, map);
    }
    if (root.find("layouts").isPresent() || root.find("origins").isPresent()) {
      LifReader.read(root, fleets, map);
      return "VDMA LIF layout";
    }
    if (root.find("features").isPresent()) {
      Nav2Reader.read(root, map);
      return "Nav2 route graph";
    }
    throw root.error(UNKNOWN);
  }
}
