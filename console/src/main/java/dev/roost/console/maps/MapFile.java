package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.Documents;
import dev.roost.document.Node;
import java.util.regex.Pattern;

/** Tells a map's format from its content, and hands it to the reader of that format. */
final class MapFile {
  static final String FORMATS =
      "Open-RMF navigation graphs and building files, Nav2 route GeoJSON, openTCS plant models,"
          + " VDMA LIF, GraphML, DOT and CSV edge lists";
  static final String UNKNOWN = "this is not a map that Roost can read; it reads " + FORMATS;

  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");
  private static final Pattern JSON = Pattern.compile("(?:\\s|//.*+)*+(\\{|\\[\\s*+[{\\[])");
  private static final Pattern YAML_MAP =
      Pattern.compile("(?im)^\\h*+[\"']?(levels|layouts|features)[\"']?\\h*+:\\h*+($|[{\\[#&])");
  private static final Pattern MISSION =
      Pattern.compile("(?im)(^|[{,])\\h*+[\"']?sites[\"']?\\h*+:\\h*+($|[{#&])");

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
    EdgeListReader.read(text, source, map);
    return "CSV edge list";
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
    if (root.find("levels").isPresent()) {
      return RmfReader.read(root, fleets, map);
    }
    if (root.find("layouts").isPresent()) {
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
