package dev.roost.adapter.drive.vda5050;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One of the errors in a vehicle's state.
 *
 * @param references the values of its references, such as the id of an order
 */
record VehicleError(String type, String level, String description, List<String> references) {
  /** 2.x leaves the types to the maker, so this goes by the words that they have in common. */
  private static final Pattern REFUSAL =
      Pattern.compile(
          "(?i)^(?!.*cancel).*(order|route|validation|node|map_?id|unsupported|available)");

  static VehicleError read(LenientJson error) {
    return new VehicleError(
        error.text("errorType"),
        error.text("errorLevel"),
        (error.text("errorDescription") + " " + error.text("errorHint")).strip(),
        error.list("errorReferences").stream().map(each -> each.text("referenceValue")).toList());
  }

  boolean cites(String id) {
    return references.contains(id);
  }

  /** Whether this error, had it just appeared, would be the refusal of that order. */
  boolean mayRefuse(String orderId) {
    return cites(orderId)
        || (references.stream().noneMatch(VehicleOrders::isRoosts) && REFUSAL.matcher(type).find());
  }

  String text() {
    return (type + " " + description).strip();
  }
}
