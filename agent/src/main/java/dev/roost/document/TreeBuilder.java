package dev.roost.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds nodes from the parser's events, and stops as soon as a limit is passed. */
final class TreeBuilder {

  private static final int MAX_LABEL_LENGTH = 40;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String MERGE_KEY = "<<";

  private record Anchored(Node node, int values, int height) {}

  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final DocumentLimits limits = new DocumentLimits();

  /** A large map repeats each key and name many times, and one copy of each is enough. */
  private final Map<String, String> texts = new HashMap<>();

  private SourceLine place;

  /** The greatest depth reached within the node being built, aliases included. */
  private int deepest;

  /** Where the last event ended, if it was an unquoted scalar. */
  private int plainEnd = Integer.MIN_VALUE;

  TreeBuilder(Parser parser, String source) {
    this.parser = parser;
    place = new SourceLine(source, 1);
  }

  Node document() {
    Node root = Node.of("", place, "");
    parser.next();
    while (!parser.checkEvent(Event.ID.StreamEnd)) {
      parser.next();
      Node next = node("", 0);
      if (!root.isNull() && !next.isNull()) {
        throw next.error("a second document begins here; keep one in a file");
      }
      root = next.isNull() ? root : next;
      parser.next();
    }
    return root;
  }

  private Node node(String label, int depth) {
    NodeEvent event = (NodeEvent) parser.next();
    Mark start = event.getStartMark().orElseThrow();
    if (start.getLine() + 1 != place.line()) {
      place = new SourceLine(place.source(), start.getLine() + 1);
    }
    if (event instanceof AliasEvent alias) {
      return resolve(alias.getAlias().getValue(), depth);
    }
    DocumentLimits.checkDepth(depth, place);
    int valuesBefore = limits.values();
    limits.count(1, place);
    int deepestBefore = deepest;
    deepest = depth;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, label, start);
    } else {
      plainEnd = Integer.MIN_VALUE;
      boolean isList = event.getEventId() == Event.ID.SequenceStart;
      node = isList ? sequence(label, depth + 1) : mapping(depth + 1);
      parser.next();
    }
    Anchored anchored = new Anchored(node, limits.values() - valuesBefore, deepest - depth);
    deepest = Math.max(deepest, deepestBefore);
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    return node;
  }

  private Scalar scalar(ScalarEvent event, String label, Mark start) {
    String text = texts.computeIfAbsent(event.getValue(), same -> same);
    boolean isPlain = event.isPlain();
    boolean isTight = isPlain && start.getIndex() == plainEnd + 1;
    if (!text.isEmpty()) {
      plainEnd = isPlain ? event.getEndMark().orElseThrow().getIndex() : Integer.MIN_VALUE;
    }
    return new Scalar(place, label, text, isPlain && NULLS.contains(text), isTight);
  }

  private Node resolve(String alias, int depth) {
    Anchored anchored = anchors.get(alias);
    if (anchored == null) {
      throw place.error(
          Spelling.quote("*" + alias) + " refers to no earlier anchor; if it is a name, quote it");
    }
    limits.count(anchored.values(), place);
    deepest = Math.max(deepest, depth + anchored.height());
    DocumentLimits.checkDepth(deepest, place);
    return anchored.node();
  }

  private Sequence sequence(String label, int depth) {
    SourceLine start = place;
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(label, depth));
    }
    return new Sequence(start, items);
  }

  private Mapping mapping(int depth) {
    SourceLine start = place;
    List<Node.Entry> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      boolean isPlain = parser.peekEvent() instanceof ScalarEvent event && event.isPlain();
      Node key = node("a key", depth);
      Node value = node(label(key.text()), depth);
      if (isPlain && key.text().equals(MERGE_KEY)) {
        merged.addAll(value.isList() ? value.items() : List.of(value));
      } else if (!joinDecimalComma(entries, key, value)) {
        entries.add(new Node.Entry(key, value));
      }
    }
    if (!merged.isEmpty()) {
      Set<String> keys = new HashSet<>(entries.stream().map(Node.Entry::name).toList());
      merged.stream()
          .flatMap(defaults -> defaults.entries().stream())
          .filter(entry -> keys.add(entry.name()))
          .forEachOrdered(entries::add);
    }
    return new Mapping(start, entries);
  }

  private static String label(String key) {
    return key.length() > MAX_LABEL_LENGTH || key.chars().anyMatch(Character::isISOControl)
        ? ""
        : key;
  }

  /** YAML reads {@code {target: 0,10}} as a target of 0, and a key 10 that has no value. */
  private static boolean joinDecimalComma(List<Node.Entry> entries, Node key, Node value) {
    int last = entries.size() - 1;
    if (last >= 0
        && value instanceof Scalar nothing
        && nothing.raw().isEmpty()
        && key instanceof Scalar fraction
        && entries.get(last).value() instanceof Scalar whole
        && whole.continuesIn(fraction)) {
      entries.set(last, new Node.Entry(entries.get(last).key(), whole.join(fraction)));
      return true;
    }
    return false;
  }
}
