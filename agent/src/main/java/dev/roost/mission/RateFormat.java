package dev.roost.mission;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec.EdgePolynomial;
import dev.roost.mission.LawSpec.EdgeRate;
import dev.roost.mission.LawSpec.Phase;
import dev.roost.mission.LawSpec.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code rates} and {@code phases} of a law in a mission file. */
final class RateFormat {
  private static final int MAX_POWER = 64;

  private final SiteGraph graph;

  RateFormat(SiteGraph graph) {
    this.graph = graph;
  }

  List<EdgeRate> readRates(Node list) {
    Set<Edge> seen = new HashSet<>();
    List<EdgeRate> rates = new ArrayList<>();
    for (Node item : list.items()) {
      List<Node> parts = rateParts(item);
      Edge edge = newEdge(parts.get(0), parts.get(1), seen);
      rates.add(new EdgeRate(edge.from(), edge.to(), parts.get(2).nonNegative()));
    }
    return rates;
  }

  private static List<Node> rateParts(Node item) {
    if (item.isMapping()) {
      Fields keys = item.fields("from", "to", "rate");
      return List.of(keys.require("from"), keys.require("to"), keys.require("rate"));
    }
    List<Node> parts = item.isList() ? item.tuple(3) : List.of();
    if (parts.size() != 3) {
      throw item.error("each rate is two sites and a number, as in [[A, B, 0.5], [B, A, 0.1]]");
    }
    return parts;
  }

  List<Phase> readPhases(Node list) {
    List<Phase> phases = new ArrayList<>();
    double startSeconds = 0;
    for (Node item : list.items()) {
      Fields phase = item.fields("until", "rates");
      double untilSeconds =
          phase
              .get("until")
              .filter(until -> !until.isInfinity())
              .map(Node::seconds)
              .orElse(Double.POSITIVE_INFINITY);
      if (untilSeconds <= startSeconds) {
        throw item.error(
            "this phase would never run; each 'until' must be later than the one before, and only"
                + " the last phase may have none");
      }
      phases.add(
          new Phase(untilSeconds, phase.get("rates").map(this::readRates).orElse(List.of())));
      startSeconds = untilSeconds;
    }
    return phases;
  }

  List<EdgePolynomial> readPolynomials(Node list) {
    Set<Edge> seen = new HashSet<>();
    List<EdgePolynomial> rates = new ArrayList<>();
    for (Node item : list.items()) {
      Fields rate = item.fields("from", "to", "terms");
      Edge edge = newEdge(rate.require("from"), rate.require("to"), seen);
      List<Term> terms = rate.require("terms").items().stream().map(t -> term(t, edge)).toList();
      rates.add(new EdgePolynomial(edge.from(), edge.to(), terms));
    }
    return rates;
  }

  private Term term(Node item, Edge edge) {
    Fields term = item.fields("c", "powers");
    List<Integer> factors = new ArrayList<>();
    for (Node.Entry power : term.get("powers").map(Node::entries).orElse(List.of())) {
      int site = power.key().site(graph);
      int exponent = power.value().integer(0, MAX_POWER);
      boolean isLocal =
          site == edge.from() || Arrays.binarySearch(graph.neighbours(edge.from()), site) >= 0;
      if (exponent > 0 && !isLocal) {
        throw power
            .key()
            .error(
                "a robot at %s cannot see %s; a term may read only that site and its neighbours"
                    .formatted(quote(edge.from()), quote(site)));
      }
      factors.addAll(Collections.nCopies(exponent, site));
    }
    return new Term(term.require("c").number(), factors);
  }

  private Edge newEdge(Node fromNode, Node toNode, Set<Edge> seen) {
    int from = fromNode.site(graph);
    int to = toNode.site(graph);
    int index = graph.edgeBetween(from, to);
    String way = "from " + quote(from) + " to " + quote(to);
    if (index < 0) {
      throw toNode.error("there is no edge " + way + "; add it to the links, or remove this rate");
    }
    if (!seen.add(graph.edge(index))) {
      throw toNode.error("the rate " + way + " is given twice; keep one");
    }
    return graph.edge(index);
  }

  private String quote(int site) {
    return Spelling.quote(graph.name(site));
  }

  List<?> writeRates(List<EdgeRate> rates) {
    return rates.stream()
        .map(rate -> List.<Object>of(graph.name(rate.from()), graph.name(rate.to()), rate.rate()))
        .toList();
  }

  List<?> writePhases(List<Phase> phases) {
    return phases.stream().map(this::writePhase).toList();
  }

  private Map<String, Object> writePhase(Phase phase) {
    Map<String, Object> keys = new LinkedHashMap<>();
    if (Double.isFinite(phase.untilSeconds())) {
      keys.put("until", phase.untilSeconds());
    }
    keys.put("rates", writeRates(phase.rates()));
    return keys;
  }

  List<?> writePolynomials(List<EdgePolynomial> rates) {
    return rates.stream().map(this::writePolynomial).toList();
  }

  private Map<String, Object> writePolynomial(EdgePolynomial rate) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("from", graph.name(rate.from()));
    keys.put("to", graph.name(rate.to()));
    keys.put("terms", rate.terms().stream().map(this::writeTerm).toList());
    return keys;
  }

  private Map<String, Object> writeTerm(Term term) {
    Map<String, Integer> powers = new LinkedHashMap<>();
    term.factors().forEach(site -> powers.merge(graph.name(site), 1, Integer::sum));
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("c", term.coefficient());
    if (!powers.isEmpty()) {
      keys.put("powers", powers);
    }
    return keys;
  }
}
