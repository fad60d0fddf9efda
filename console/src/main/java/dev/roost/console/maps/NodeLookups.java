package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Look-ups that the readers of YAML and JSON maps share. */
final class NodeLookups {
  private NodeLookups() {}

  /** The list under a key, or none. */
  static List<Node> items(Node mapping, String key) {
    return mapping.find(key).map(Node::items).orElse(List.of());
  }

  /** The items of a list that is a record, such as {@code [x, y, options]}. */
  static List<Node> row(Node list, int leastItems, String shape) {
    if (!list.isList() || list.items().size() < leastItems) {
      throw list.error("expected " + shape + " here");
    }
    return list.items();
  }

  static Position position(Node list) {
    List<Node> xy = row(list, 2, "[x, y]");
    return new Position(xy.get(0).number(), xy.get(1).number());
  }

  static Position namedPosition(Node mapping) {
    return new Position(mapping.require("x").number(), mapping.require("y").number());
  }

  /** The scalar, unless it is null or blank. */
  static Optional<Node> filled(Node node) {
    return Optional.of(node).filter(value -> value.isScalar() && !value.isBlank());
  }

  /** Notes each key that has a value and is not among the used ones, which are folded. */
  static void noteUnused(Node mapping, Set<String> used, ImportNotes notes) {
    for (Node.Entry entry : mapping.entries()) {
      if (!used.contains(Spelling.fold(entry.name())) && !entry.value().isBlank()) {
        notes.ignore(entry.name());
      }
    }
  }
}
