package dev.roost.console.design;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import dev.roost.synthesis.schedule.IntermediateTarget;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** The value of {@code --waypoint}: {@code 10:A=1,B=3}, or {@code 10:1,3,0} for all the sites. */
final class WaypointSyntax {
  private final String text;
  private final SiteGraph graph;

  private WaypointSyntax(String text, SiteGraph graph) {
    this.text = text;
    this.graph = graph;
  }

  static IntermediateTarget parse(String text, SiteGraph graph) {
    return new WaypointSyntax(text, graph).waypoint();
  }

  private IntermediateTarget waypoint() {
    int colon = text.indexOf(':');
    if (colon < 0) {
      throw error("give a time and weights, as in 10:" + graph.name(0) + "=1");
    }
    double seconds = number(text.substring(0, colon));
    SynthesizeCommand.requireInRange("the time of a --waypoint", seconds);
    String[] items = text.substring(colon + 1).split(",", -1);
    double[] weights = text.contains("=") ? byName(items) : inOrder(items);
    double sum = Arrays.stream(weights).sum();
    if (!(sum > 0 && Double.isFinite(sum))) {
      throw error("the weights must have a finite sum above 0");
    }
    return new IntermediateTarget(
        seconds, Arrays.stream(weights).mapToObj(each -> each / sum).toList());
  }

  private double[] inOrder(String[] items) {
    if (items.length != graph.size()) {
      throw error("give a weight for each of the " + graph.size() + " sites, or write SITE=WEIGHT");
    }
    return Arrays.stream(items).mapToDouble(this::number).toArray();
  }

  private double[] byName(String[] items) {
    double[] weights = new double[graph.size()];
    BitSet given = new BitSet();
    for (String item : items) {
      int equals = item.lastIndexOf('=');
      if (equals < 0) {
        throw error(Spelling.quote(item) + " is not of the form SITE=WEIGHT");
      }
      String name = item.substring(0, equals).strip();
      int site = graph.indexOf(name);
      if (site < 0) {
        throw error("unknown site " + Spelling.quote(name) + Spelling.suggest(name, graph.sites()));
      }
      if (given.get(site)) {
        throw error(Spelling.quote(name) + " is given twice; keep one");
      }
      given.set(site);
      weights[site] = number(item.substring(equals + 1));
    }
    return weights;
  }

  private double number(String numeral) {
    try {
      double value = new BigDecimal(numeral.strip()).doubleValue();
      if (value < 0) {
        throw error(Spelling.quote(numeral) + " is negative; use 0 or more");
      }
      return value;
    } catch (NumberFormatException e) {
      throw error(Spelling.quote(numeral) + " is not a number");
    }
  }

  private InputException error(String problem) {
    return new InputException("--waypoint " + Spelling.quote(text) + ": " + problem);
  }
}
