package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a grid of the Moving AI benchmarks. Each free cell is joined to the four beside it. */
final class MovingAiReader {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?i)\\s*+type\\h++\\w++\\s++(?:(?:height|width)\\h++\\d++\\s++){2}map\\h*+\\n");
  private static final String FREE = ".GS";
  private static final String BLOCKED = "@OTW";

  private MovingAiReader() {}

  static boolean isGrid(String text) {
    return HEAD.matcher(text).lookingAt();
  }

  /** Column x of row y, counted from 0 at the top left as scenarios count them. */
  static String cellName(int x, int y) {
    return "x" + x + "y" + y;
  }

  static void read(String text, String source, RouteMap map) {
    String head = HEAD.matcher(text).results().findFirst().orElseThrow().group();
    int firstLine = (int) head.lines().count() + 1;
    int width = size(head, "width", source);
    List<String> rows = text.substring(head.length()).strip().lines().map(String::strip).toList();
    if (rows.size() != size(head, "height", source)) {
      throw new SourceLine(source, firstLine)
          .error(
              "the grid has %s rows, but its height is %s; is the file whole?"
                  .formatted(rows.size(), size(head, "height", source)));
    }
    for (int y = 0; y < rows.size(); y++) {
      SourceLine place = new SourceLine(source, firstLine + y);
      if (rows.get(y).length() != width) {
        throw place.error(
            "this row has %s cells, but the width is %s; is the file whole?"
                .formatted(rows.get(y).length(), width));
      }
      for (int x = 0; x < width; x++) {
        char terrain = rows.get(y).charAt(x);
        if (FREE.indexOf(terrain) >= 0) {
          addCell(x, y, place, map);
        } else if (BLOCKED.indexOf(terrain) < 0) {
          throw place.error(
              Spelling.quote(String.valueOf(terrain))
                  + " is no terrain; use . for a free cell and @ for a blocked one");
        }
      }
    }
    map.notes().add("took each cell for 1 m (--scale gives another size), with no diagonal moves");
  }

  private static void addCell(int x, int y, SourceLine place, RouteMap map) {
    MapPoint cell = map.declare(Node.of(cellName(x, y), place, "cell"));
    cell.position = new Position(x, y);
    for (String before : List.of(cellName(x - 1, y), cellName(x, y - 1))) {
      map.find(before)
          .ifPresent(
              other -> map.addLane(other.id, cell.id, Direction.TWO_WAY, LaneTravel.STRAIGHT));
    }
  }

  private static int size(String head, String key, String source) {
    String digits = head.replaceFirst("(?is).*" + key + "\\h+(\\d+).*", "$1");
    return Node.of(digits, new SourceLine(source, 1), key).integer(1, Integer.MAX_VALUE);
  }
}
