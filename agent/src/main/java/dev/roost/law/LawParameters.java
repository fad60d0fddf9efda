package dev.roost.law;

import dev.roost.InputException;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The {@code parameters} that a mission gives a custom law. Values are read as anywhere else in a
 * mission, so {@code 2%} is a number. One of the wrong kind throws an {@link InputException}.
 */
public final class LawParameters {
  /** A law is made from a mission and not from its file, so no line is known. */
  private static final SourceLine NO_LINE = new SourceLine("", 0);

  private final Map<String, Object> given;
  private final SiteGraph graph;
  private final Set<String> asked = new LinkedHashSet<>();

  LawParameters(Map<String, Object> given, SiteGraph graph) {
    this.given = given;
    this.graph = graph;
  }

  /** A finite number that the mission must give. */
  public double number(String name) {
    return find(name)
        .map(value -> read(name, value, Node::number))
        .orElseThrow(() -> new InputException("its parameter '" + name + "' is missing; add it"));
  }

  public double number(String name, double otherwise) {
    return find(name).isPresent() ? number(name) : otherwise;
  }

  public boolean flag(String name, boolean otherwise) {
    return find(name).map(value -> read(name, value, Node::flag)).orElse(otherwise);
  }

  public String text(String name, String otherwise) {
    return find(name).map(value -> read(name, value, Node::text)).orElse(otherwise);
  }

  /** A list such as {@code [1, 0.5]}. It is empty if the mission gives none. */
  public double[] numbers(String name) {
    if (!(find(name).orElse(List.of()) instanceof List<?> items)) {
      throw wrongKind(name, "a list of numbers, such as [1, 2]");
    }
    return items.stream().mapToDouble(item -> read(name, item, Node::number)).toArray();
  }

  /** Numbers such as {@code {Dock: 2}}, by the index of the site. */
  public double[] numbersBySite(String name, double otherwise) {
    if (!(find(name).orElse(Map.of()) instanceof Map<?, ?> entries)) {
      throw wrongKind(name, "a number for each of some sites, such as {A: 2}");
    }
    double[] numbers = new double[graph.size()];
    Arrays.fill(numbers, otherwise);
    entries.forEach(
        (site, value) ->
            numbers[read(name, site, key -> key.site(graph))] = read(name, value, Node::number));
    return numbers;
  }

  /** A misspelt parameter would otherwise leave the law on its default, with no word of it. */
  void requireAllRead() {
    for (String name : given.keySet()) {
      if (!asked.contains(name)) {
        throw new InputException(
            asked.isEmpty()
                ? "it takes no parameters; remove " + Spelling.quote(name)
                : Spelling.unknown("parameter", name, asked));
      }
    }
  }

  private Optional<Object> find(String name) {
    asked.add(name);
    return Optional.ofNullable(given.get(name));
  }

  private static <T> T read(String name, Object value, Function<Node, T> reading) {
    if (!(value instanceof String text)) {
      throw wrongKind(name, "a single value");
    }
    try {
      return reading.apply(Node.of(text, NO_LINE, ""));
    } catch (InputException fault) {
      String why = String.valueOf(fault.getMessage()).substring(NO_LINE.locate("").length());
      throw new InputException("in its parameter '" + name + "', " + why, fault);
    }
  }

  private static InputException wrongKind(String name, String kind) {
    return new InputException("its parameter '" + name + "' must be " + kind);
  }
}
