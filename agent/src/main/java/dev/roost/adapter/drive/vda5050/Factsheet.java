package dev.roost.adapter.drive.vda5050;

import static dev.roost.adapter.drive.vda5050.OptionalField.DEVIATION_THETA;
import static dev.roost.adapter.drive.vda5050.OptionalField.THETA;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What a vehicle says of itself, and of the orders that it takes.
 *
 * @param fields those that may be sent
 * @param orderIntervalSeconds the least time between two messages on the topic of orders
 * @param lengthMetres that of its body; NaN if it does not say
 */
record Factsheet(Set<OptionalField> fields, double orderIntervalSeconds, double lengthMetres) {
  static final Factsheet UNKNOWN = new Factsheet(Set.of(OptionalField.values()), 0, Double.NaN);

  /** More is taken for a mistake, such as a value in milliseconds. */
  private static final double MAX_INTERVAL_SECONDS = 60;

  static Factsheet read(LenientJson json) {
    LenientJson timing = json.get("protocolLimits").get("timing");
    double seconds = timing.get("minOrderInterval", "minimumOrderInterval").number();
    double length = json.get("physicalParameters").number("length");
    return new Factsheet(
        fieldsOf(json.get("protocolFeatures").list("optionalParameters")),
        seconds > 0 ? Math.min(seconds, MAX_INTERVAL_SECONDS) : 0,
        length > 0 ? length : Double.NaN);
  }

  private static Set<OptionalField> fieldsOf(List<LenientJson> parameters) {
    // Connectors that support every field leave the list empty.
    if (parameters.isEmpty()) {
      return UNKNOWN.fields;
    }
    Set<OptionalField> fields = listed(parameters, "SUPPORTED|REQUIRED");
    // Without a deviation, the vehicle would have to turn to that orientation at each node.
    if (!fields.contains(DEVIATION_THETA) && !listed(parameters, "REQUIRED").contains(THETA)) {
      fields.remove(THETA);
    }
    return Set.copyOf(fields);
  }

  private static Set<OptionalField> listed(List<LenientJson> parameters, String support) {
    Set<OptionalField> fields = EnumSet.noneOf(OptionalField.class);
    for (LenientJson parameter : parameters) {
      if (parameter.text("support").matches(support)) {
        OptionalField.named(parameter.text("parameter")).ifPresent(fields::add);
      }
    }
    return fields;
  }
}
