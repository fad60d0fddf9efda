package dev.roost.adapter.drive.vda5050;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The fields of Roost's orders that a vehicle need not support. */
enum OptionalField {
  POSITION("nodePosition"),
  THETA("theta"),
  DEVIATION_XY("allowedDeviationXY"),
  DEVIATION_THETA("allowedDeviationTheta"),
  SPEED("max(imum)?Speed");

  private final Pattern path;

  OptionalField(String name) {
    path = Pattern.compile("(?i)(?!state|visualization)(.*[./])?" + name);
  }

  /** Goes by the end of a path such as {@code order.edges.maxSpeed}, since makers vary the rest. */
  static Optional<OptionalField> named(String path) {
    return Arrays.stream(values()).filter(field -> field.path.matcher(path).matches()).findAny();
  }
}
