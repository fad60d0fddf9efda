package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.mission.MissionLimits;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether sites are named after the ids of a map's nodes, or after their labels. */
enum SiteNaming {
  /** Labels, if the ids are mere serial numbers and the labels tell all nodes apart. */
  AUTO,
  IDS,
  LABELS;

  private static final Pattern SERIAL = Pattern.compile("n?\\d++(::n\\d++)*+");
  private static final Pattern LINE_BREAK = Pattern.compile("\\h*+(\\R|\\\\[nlr])\\s*+");

  /** A name for each point, in their order. */
  List<String> names(RouteMap map) {
    Collection<MapPoint> points = map.points();
    List<Node> ids = points.stream().map(point -> point.id).toList();
    List<Node> labels = points.stream().map(SiteNaming::label).toList();
    boolean hasLabels = !texts(ids).equals(texts(labels));
    boolean useLabels =
        this == LABELS || (this == AUTO && hasLabels && areBetter(labels, ids, map));
    if (hasLabels && this == AUTO) {
      map.notes()
          .add(
              useLabels
                  ? "named sites after their labels (--names ids takes the ids)"
                  : "named sites after their ids (--names labels takes the labels)");
    }
    Set<String> taken = new HashSet<>();
    for (Node label : useLabels ? labels : List.<Node>of()) {
      if (!taken.add(label.text())) {
        throw label.error("another node has this label too; change one, or use --names ids");
      }
    }
    return (useLabels ? labels : ids).stream().map(MissionLimits::name).toList();
  }

  private static boolean areBetter(List<Node> labels, List<Node> ids, RouteMap map) {
    return !map.robotsKnowIds()
        && texts(ids).stream().allMatch(SERIAL.asMatchPredicate())
        && texts(labels).stream().allMatch(label -> label.length() <= MissionLimits.MAX_NAME_LENGTH)
        && new HashSet<>(texts(labels)).size() == labels.size();
  }

  /** On one line. */
  private static Node label(MapPoint point) {
    Node label = point.label;
    String text = label == null ? "" : LINE_BREAK.matcher(label.text()).replaceAll(" ").strip();
    return label == null || text.isEmpty() ? point.id : Node.of(text, label.place(), "label");
  }

  private static List<String> texts(List<Node> nodes) {
    return nodes.stream().map(Node::text).toList();
  }
}
