package dev.roost.adapter.drive.vda5050;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;

/** A JSON value in which whatever is missing, null or of the wrong type reads as empty. */
record LenientJson(JsonElement json) {
  static LenientJson parse(byte[] payload) {
    try {
      return new LenientJson(JsonParser.parseString(new String(payload, UTF_8)));
    } catch (JsonParseException e) {
      return new LenientJson(JsonNull.INSTANCE);
    }
  }

  LenientJson get(String key) {
    return new LenientJson(
        json instanceof JsonObject object && object.has(key) ? object.get(key) : JsonNull.INSTANCE);
  }

  /** A value that has another name in another version. */
  LenientJson get(String key, String otherKey) {
    return get(key).json.isJsonNull() ? get(otherKey) : get(key);
  }

  String text() {
    return json instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  String text(String key) {
    return get(key).text();
  }

  boolean flag(String key) {
    return text(key).equals("true");
  }

  /** NaN if there is none. */
  double number() {
    return json instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  double number(String key) {
    return get(key).number();
  }

  List<LenientJson> list(String key) {
    return get(key).json instanceof JsonArray array
        ? array.asList().stream().map(LenientJson::new).toList()
        : List.of();
  }
}
