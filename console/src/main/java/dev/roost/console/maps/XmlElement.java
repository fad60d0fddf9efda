package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of an XML file. Names go without their namespace, and in any letter case.
 *
 * @param attributes by their folded names
 */
record XmlElement(
    String name,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children,
    SourceLine place) {
  boolean is(String other) {
    return name.equalsIgnoreCase(other);
  }

  List<XmlElement> children(String name) {
    return children.stream().filter(child -> child.is(name)).toList();
  }

  Stream<XmlElement> descendants() {
    return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  /** Empty if the attribute is absent or has no value. */
  Optional<Node> attribute(String key) {
    return Optional.ofNullable(attributes.get(Spelling.fold(key)))
        .filter(value -> !value.isEmpty())
        .map(value -> Node.of(value, place, key));
  }

  Node require(String key) {
    return attribute(key)
        .orElseThrow(() -> place.error("this <" + name + "> has no '" + key + "'; add it"));
  }
}
