package dev.roost.adapter.drive.vda5050;

import static dev.roost.adapter.drive.MoveTracker.shorten;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of the errors in a vehicle's state. */
record VehicleError(String type, String level, String description, List<Reference> references) {
  /** 2.x leaves the types to the maker, so this goes by the words that they have in common. */
  private static final Pattern REFUSAL =
      Pattern.compile(
          "(?i)^(?!.*cancel).*(order|route|validation|node|map_?id|unsupported|available)");

  /** The types for an order that is malformed, or has fields that the vehicle cannot use. */
  private static final Pattern BAD_MESSAGE =
      Pattern.compile("(?i)unsupported|validation|^order_?error$");

  /** What an error is about, such as an order's id or a field's name. */
  record Reference(String key, String value) {}

  static VehicleError read(LenientJson error) {
    return new VehicleError(
        error.text("errorType"),
        error.text("errorLevel"),
        (error.text("errorDescription") + " " + error.text("errorHint")).strip(),
        error.list("errorReferences").stream()
            .map(each -> new Reference(each.text("referenceKey"), each.text("referenceValue")))
            .toList());
  }

  boolean cites(String id) {
    return references.stream().anyMatch(reference -> reference.value().equals(id));
  }

  /** Whether this error, had it just appeared, would be the refusal of that order. */
  boolean mayRefuse(String orderId) {
    return cites(orderId)
        || (references.stream().map(Reference::value).noneMatch(VehicleOrders::isRoosts)
            && REFUSAL.matcher(type).find());
  }

  boolean isAboutAMessage() {
    return BAD_MESSAGE.matcher(type).find();
  }

  /** Whether the same message would be refused wherever it led. */
  boolean blamesTheMessage() {
    return isAboutAMessage()
        && references.stream().noneMatch(reference -> reference.key().matches("nodeId|edgeId"));
  }

  /** The standard does not say whether a field's name is the reference's key or its value. */
  List<OptionalField> unsupportedFields() {
    return references.stream()
        .filter(reference -> isAboutAMessage() && !reference.key().matches("nodeId|edgeId"))
        .flatMap(reference -> Stream.of(reference.key(), reference.value()))
        .flatMap(name -> OptionalField.named(name).stream())
        .toList();
  }

  /** Its parts are shortened one by one, so that a long description leaves the references in. */
  String text() {
    String cited =
        references.stream().map(each -> each.key() + ": " + each.value()).collect(joining(", "));
    return shorten((type + " " + description).strip())
        + (cited.isEmpty() ? "" : " (" + shorten(cited) + ")");
  }
}
