package dev.roost.mission;

import static dev.roost.mission.LawSpec.NO_CAP;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code law} of a mission file: a mapping, or the bare name of a type for its defaults. */
final class LawFormat {
  private static final List<String> TYPES =
      Stream.concat(LawSpec.TYPES.stream(), Stream.of(LawSpec.Custom.TYPE)).toList();

  private final Node law;
  private final RateFormat rates;

  private LawFormat(Node law, SiteGraph graph) {
    this.law = law;
    rates = new RateFormat(graph);
  }

  static LawSpec read(Node node, SiteGraph graph) {
    if (node.isScalar()) {
      Node noKeys = Node.of("", node.place(), "law");
      return new LawFormat(noKeys, graph).read(type(node));
    }
    // The type comes first, since with an unknown one the other keys are beside the point.
    node.find("type").ifPresent(LawFormat::type);
    Fields any =
        node.fields(
            "type",
            "gain",
            "max_rate",
            "max_lag",
            "variables",
            "rates",
            "phases",
            "cost",
            "name",
            "parameters");
    return new LawFormat(node, graph).read(type(any.require("type")));
  }

  private static String type(Node node) {
    String text = node.text();
    if (Spelling.suggest(text, TYPES).isEmpty() && LawSpec.Custom.faultOfName(text).isEmpty()) {
      throw node.error(
          "%s; or for a law of your own, write {type: custom, name: %s}"
              .formatted(Spelling.unknown("law", text, LawSpec.TYPES), text));
    }
    return node.choice("law", TYPES);
  }

  private LawSpec read(String type) {
    return switch (type) {
      case "settle" -> settle();
      case "quadratic" ->
          new LawSpec.Quadratic(gain(LawSpec.Quadratic.DEFAULTS.gain()), cap(NO_CAP));
      case "linear" ->
          new LawSpec.Linear(
              gain(LawSpec.Linear.DEFAULTS.gain()), cap(LawSpec.Linear.DEFAULTS.maxRate()));
      case "polynomial" -> polynomial();
      case "constant" -> constant();
      case "schedule" -> schedule();
      case LawSpec.Custom.TYPE -> custom();
      default -> throw new IllegalArgumentException(type);
    };
  }

  private LawSpec settle() {
    Fields keys = law.fields("type", "gain", "max_rate", "cost");
    LawSpec.Cost cost =
        keys.get("cost")
            .map(name -> name.choice("cost", List.of("time", "moves")))
            .map(name -> LawSpec.Cost.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(LawSpec.Cost.TIME);
    return new LawSpec.Settle(
        keys.get("gain").map(Node::positive).orElse(1.0), cap(LawSpec.DEFAULT.maxRate()), cost);
  }

  private LawSpec polynomial() {
    Fields keys = law.fields("type", "variables", "rates", "max_rate", "max_lag");
    LawSpec.Variables variables =
        keys.get("variables")
            .map(name -> name.choice("kind of variables", List.of("errors", "shares")))
            .map(name -> LawSpec.Variables.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(LawSpec.Variables.ERRORS);
    Node listed = keys.get("rates").orElseThrow(() -> undesigned("polynomial", "rates", "sos"));
    double maxLagSeconds =
        keys.get("max_lag")
            .filter(lag -> !lag.isInfinity())
            .map(LawFormat::lagSeconds)
            .orElse(NO_CAP);
    return new LawSpec.Polynomial(
        variables, rates.readPolynomials(listed), cap(NO_CAP), maxLagSeconds);
  }

  private LawSpec constant() {
    Optional<Node> listed = law.fields("type", "rates", "max_rate").get("rates");
    List<LawSpec.EdgeRate> given = listed.map(rates::readRates).orElse(List.of());
    double cap = cap(given.isEmpty() ? LawSpec.Constant.DEFAULTS.maxRate() : NO_CAP);
    return new LawSpec.Constant(given, cap);
  }

  private LawSpec schedule() {
    Optional<Node> listed = law.fields("type", "phases", "max_rate").get("phases");
    Node phases = listed.orElseThrow(() -> undesigned("schedule", "phases", "schedule"));
    return new LawSpec.Schedule(rates.readPhases(phases), cap(NO_CAP));
  }

  private LawSpec custom() {
    Fields keys = law.fields("type", "name", "parameters", "max_rate");
    Node given = keys.require("name");
    String name = given.text().toLowerCase(Locale.ROOT);
    Optional<String> fault = LawSpec.Custom.faultOfName(name);
    if (fault.isPresent()) {
      throw given.error(fault.get());
    }
    return new LawSpec.Custom(
        name, keys.get("parameters").map(LawParameterFormat::read).orElse(Map.of()), cap(NO_CAP));
  }

  private RuntimeException undesigned(String type, String key, String method) {
    return law.error(
        ("a %s law needs its '%s'; list them, or remove the law and have them designed by"
                + " 'roost synthesize MISSION --method %s -o OUT'")
            .formatted(type, key, method));
  }

  private double gain(double otherwise) {
    return law.fields("type", "gain", "max_rate").get("gain").map(Node::positive).orElse(otherwise);
  }

  private double cap(double otherwise) {
    return law.find("max_rate")
        .map(cap -> cap.isInfinity() ? NO_CAP : cap.positive())
        .orElse(otherwise);
  }

  private static double lagSeconds(Node lag) {
    if (lag.seconds() == 0) {
      throw lag.error("max_lag must be above 0; leave it out for rates that never slow down");
    }
    return lag.seconds();
  }

  static Map<String, Object> write(LawSpec law, SiteGraph graph) {
    RateFormat rates = new RateFormat(graph);
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("type", law instanceof LawSpec.Custom ? LawSpec.Custom.TYPE : law.type());
    if (law instanceof LawSpec.Settle settle) {
      keys.put("gain", settle.gain());
      if (settle.cost() == LawSpec.Cost.MOVES) {
        keys.put("cost", "moves");
      }
    } else if (law instanceof LawSpec.Quadratic quadratic) {
      keys.put("gain", quadratic.gain());
    } else if (law instanceof LawSpec.Linear linear) {
      keys.put("gain", linear.gain());
    } else if (law instanceof LawSpec.Custom custom) {
      keys.put("name", custom.name());
    }
    if (law.maxRate() != NO_CAP || isCappedByDefault(law)) {
      keys.put("max_rate", law.maxRate());
    }
    if (law instanceof LawSpec.Polynomial polynomial) {
      if (polynomial.maxLagSeconds() != NO_CAP) {
        keys.put("max_lag", polynomial.maxLagSeconds());
      }
      keys.put("variables", polynomial.variables().name().toLowerCase(Locale.ROOT));
      keys.put("rates", rates.writePolynomials(polynomial.rates()));
    } else if (law instanceof LawSpec.Constant constant && !constant.rates().isEmpty()) {
      keys.put("rates", rates.writeRates(constant.rates()));
    } else if (law instanceof LawSpec.Schedule schedule) {
      keys.put("phases", rates.writePhases(schedule.phases()));
    } else if (law instanceof LawSpec.Custom custom && !custom.parameters().isEmpty()) {
      keys.put("parameters", LawParameterFormat.write(custom.parameters()));
    }
    return keys;
  }

  private static boolean isCappedByDefault(LawSpec law) {
    return law instanceof LawSpec.Settle
        || law instanceof LawSpec.Linear
        || (law instanceof LawSpec.Constant constant && constant.rates().isEmpty());
  }
}
