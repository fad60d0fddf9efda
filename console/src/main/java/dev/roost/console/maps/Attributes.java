package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The recognised attributes of one node, edge or table row, in metres, seconds and shares. */
final class Attributes {
  private static final List<String> FORWARD = List.of("forward", "one-way", "directed", "->");
  private static final List<String> BACK = List.of("back", "backward", "reverse", "<-");
  private static final List<String> BOTH =
      List.of("both", "two-way", "bidirectional", "undirected", "mutual", "none", "<->");
  private static final List<String> DIRECTIONS =
      Stream.of(FORWARD, BACK, BOTH).flatMap(List::stream).toList();

  private final Map<Attribute, Node> values = new EnumMap<>(Attribute.class);
  private boolean hasBareTime;

  /** Takes those of the named values that have one of the meanings, and notes the rest. */
  static Attributes of(Map<String, Node> named, List<Attribute> meanings, ImportNotes notes) {
    Attributes attributes = new Attributes();
    named.forEach(
        (name, value) ->
            meanings.stream()
                .filter(meaning -> meaning.unit(name).isPresent())
                .findFirst()
                .ifPresentOrElse(
                    meaning -> attributes.put(meaning, value, meaning.unit(name).orElseThrow()),
                    () -> notes.ignore(name)));
    return attributes;
  }

  /** A value that states its own unit keeps it, whatever the heading's is. */
  void put(Attribute meaning, Node value, Unit ofHeading) {
    if (value.isBlank()) {
      return;
    }
    if (meaning.units().isEmpty()) {
      values.put(meaning, value);
    } else if (meaning.units().equals(Unit.OF_SHARES) || meaning.units().equals(Unit.OF_COUNTS)) {
      String text = Quantities.plain(value.text());
      boolean lacksSign =
          ofHeading.factor() != 1 && Character.isDigit(text.charAt(text.length() - 1));
      values.put(
          meaning, Node.of(lacksSign ? text + "%" : text, value.place(), meaning.usualName()));
    } else {
      values.put(
          meaning, Node.of(measure(meaning, value, ofHeading), value.place(), meaning.usualName()));
    }
  }

  private String measure(Attribute meaning, Node value, Unit ofHeading) {
    Optional<BigDecimal> stated =
        Quantities.sum(value, meaning.units(), meaning.usualName())
            .or(
                () ->
                    meaning == Attribute.SECONDS
                        ? Quantities.clock(value, ofHeading)
                        : Optional.empty());
    if (stated.isPresent()) {
      return stated.get().stripTrailingZeros().toPlainString();
    }
    if (ofHeading.kind() == Unit.Kind.CLOCK) {
      throw value.error(
          Spelling.quote(value.text())
              + " lacks the colon that its heading promises; write it as 0:01:30, or as 90 s");
    }
    hasBareTime |= meaning == Attribute.SECONDS && ofHeading.kind() == Unit.Kind.UNSTATED;
    String text = Quantities.plain(value.text());
    return ofHeading.factor() == 1
        ? text
        : Quantities.times(Node.of(text, value.place(), meaning.usualName()), ofHeading).toString();
  }

  Optional<Node> get(Attribute meaning) {
    return Optional.ofNullable(values.get(meaning));
  }

  /** Gets the value, and leaves none. */
  Optional<Node> take(Attribute meaning) {
    return Optional.ofNullable(values.remove(meaning));
  }

  void describe(MapPoint point) {
    get(Attribute.LABEL).ifPresent(label -> point.label = label);
    get(Attribute.TARGET).ifPresent(target -> point.target = target);
    get(Attribute.START).ifPresent(start -> point.start = start);
    position().ifPresent(position -> point.position = position);
    get(Attribute.LEVEL).ifPresent(level -> point.level = level.text());
    isWaypoint().ifPresent(passed -> point.onlyPassed = passed);
  }

  /** Empty also for a value that is no yes or no, as when the attribute holds a waypoint's name. */
  Optional<Boolean> isWaypoint() {
    try {
      return get(Attribute.WAYPOINT).map(Node::flag);
    } catch (InputException other) {
      return Optional.empty();
    }
  }

  Optional<Position> position() {
    Optional<Node> x = get(Attribute.X);
    Optional<Node> y = get(Attribute.Y);
    if (x.isPresent() != y.isPresent()) {
      throw x.or(() -> y).orElseThrow().error("a position needs both x and y");
    }
    return x.isPresent()
        ? Optional.of(new Position(x.get().number(), y.orElseThrow().number()))
        : get(Attribute.POSITION).map(Attributes::pair);
  }

  /** Graphviz writes "1.5,2" or "1.5,2!", and Python "(1.5, 2)". */
  private static Position pair(Node position) {
    String[] parts = position.text().replaceAll("[()\\[\\]!]", "").strip().split("[,;\\s]+", 4);
    if (parts.length < 2 || parts.length > 3) {
      throw position.error(
          Spelling.quote(position.text()) + " is no position; write it as \"1.5,20\"");
    }
    return new Position(
        Node.of(parts[0], position.place(), "x").number(),
        Node.of(parts[1], position.place(), "y").number());
  }

  /** Adds the lane that these attributes describe. They may override its direction. */
  void addLane(Node from, Node to, Direction otherwise, RouteMap map) {
    Optional<String> word =
        get(Attribute.DIRECTION).map(way -> way.choice("direction", DIRECTIONS));
    Direction direction =
        word.map(BOTH::contains)
            .or(() -> get(Attribute.TWO_WAY).map(Node::flag))
            .or(() -> get(Attribute.ONE_WAY).map(oneWay -> !oneWay.flag()))
            .map(Direction::twoWayIf)
            .orElse(otherwise);
    if (hasBareTime) {
      map.notes()
          .add("took times with no unit for seconds (a name such as 'time_min' gives another)");
    }
    boolean isBack = word.filter(BACK::contains).isPresent();
    map.addLane(
        isBack ? to : from,
        isBack ? from : to,
        direction,
        travel(),
        get(Attribute.EDGE_ID).map(Node::text).orElse(null));
  }

  private LaneTravel travel() {
    LaneTravel limited =
        LaneTravel.STRAIGHT.limitedTo(
            get(Attribute.SPEED_LIMIT).map(Node::nonNegative).orElse(0.0));
    return get(Attribute.SECONDS)
        .map(time -> limited.taking(time.seconds()))
        .or(() -> get(Attribute.METRES).map(length -> limited.over(length.nonNegative())))
        .orElse(limited);
  }
}
