package dev.roost.mission;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.graph.SiteGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code law} of a mission file. */
final class LawFormat {
  private LawFormat() {}

  static LawSpec read(Node node, SiteGraph graph) {
    Fields law = node.fields("type", "gain", "max_rate");
    double gain = law.get("gain").map(Node::positive).orElse(1.0);
    var cap =
        law.get("max_rate").map(n -> n.isInfinity() ? Double.POSITIVE_INFINITY : n.positive());
    return law.require("type").choice("law", List.of("settle", "quadratic")).equals("settle")
        ? new LawSpec.Settle(gain, cap.orElse(1.0))
        : new LawSpec.Quadratic(gain, cap.orElse(Double.POSITIVE_INFINITY));
  }

  static Map<String, Object> write(LawSpec law, SiteGraph graph) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("type", law.type());
    if (law instanceof LawSpec.Settle settle) {
      keys.put("gain", settle.gain());
      keys.put("max_rate", settle.maxRate());
    } else if (law instanceof LawSpec.Quadratic quadratic) {
      keys.put("gain", quadratic.gain());
      keys.put("max_rate", quadratic.maxRate());
    }
    return keys;
  }
}
