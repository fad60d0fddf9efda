package dev.roost.adapter.drive.process;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Health;
import java.util.List;
import java.util.Optional;

/**
 * A line from the program. Each method throws an IllegalArgumentException that says what is wrong
 * with it. Only the keys of its own type are looked at.
 */
record ProgramReport(JsonObject json) {
  private static final Gson GSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  static ProgramReport parse(String line) {
    try {
      if (GSON.fromJson(line, JsonElement.class) instanceof JsonObject object) {
        return new ProgramReport(object);
      }
      throw new JsonParseException("not an object");
    } catch (JsonParseException e) {
      throw new IllegalArgumentException(
          "it is no JSON report of up to %s bytes (print other text to stderr)"
              .formatted(LineReader.MAX_BYTES),
          e);
    }
  }

  String kind() {
    return required("type");
  }

  /** The kinds of order that the program asks for, beyond those that every program gets. */
  List<String> optionalOrders() {
    if (json.get("takes") instanceof JsonArray words) {
      return words.asList().stream()
          .filter(JsonElement::isJsonPrimitive)
          .map(JsonElement::getAsString)
          .toList();
    }
    throw new IllegalArgumentException("it needs a list as \"takes\"");
  }

  long moveNumber() {
    double number = number("move");
    if (number != Math.rint(number)) {
      throw new IllegalArgumentException("its move must be the number of an order");
    }
    return (long) number;
  }

  String failure() {
    return text("reason").orElse("the program gave no reason");
  }

  boolean isOnLane() {
    return flag("on_lane");
  }

  String siteName() {
    return required("site");
  }

  double chargeLevel() {
    double level = number("level");
    if (!(level >= 0 && level <= 1)) {
      throw new IllegalArgumentException("its level must be from 0 to 1, and no percentage");
    }
    return level;
  }

  boolean charging() {
    return flag("charging");
  }

  Health health() {
    Condition condition =
        switch (required("condition")) {
          case "ready" -> Condition.READY;
          case "low_battery" -> Condition.LOW_BATTERY;
          case "broken" -> Condition.BROKEN;
          default ->
              throw new IllegalArgumentException(
                  "its condition must be ready, low_battery or broken");
        };
    return new Health(condition, text("detail").orElse("the program gave no detail"));
  }

  private boolean flag(String key) {
    return text(key).filter("true"::equals).isPresent();
  }

  /** NaN for what is no number. */
  private double number(String key) {
    try {
      return Double.parseDouble(required(key));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private String required(String key) {
    return text(key)
        .filter(value -> !value.isEmpty())
        .orElseThrow(() -> new IllegalArgumentException("it needs a \"" + key + "\""));
  }

  private Optional<String> text(String key) {
    return json.get(key) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }
}
