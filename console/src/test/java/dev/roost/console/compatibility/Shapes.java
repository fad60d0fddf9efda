package dev.roost.console.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;

/** The keys and types of JSON, and the columns of CSV, without their values. */
final class Shapes {
  private Shapes() {}

  static void addJson(String name, String json, Facts facts) {
    add(name + " $", JsonParser.parseString(json), facts);
  }

  /** Columns go by place, as scripts may count them, so new ones belong at the end. */
  static void addCsv(String name, String table, Facts facts) {
    String[] header = table.lines().findFirst().orElseThrow().replace("\"", "").split(",", -1);
    for (int column = 0; column < header.length; column++) {
      facts.is("%s column %02d".formatted(name, column + 1), header[column]);
    }
  }

  /** A null says nothing about a type, only that the key is there. */
  private static void add(String path, JsonElement value, Facts facts) {
    facts.exists(path);
    if (value.isJsonObject()) {
      facts.is(path, "object");
      value.getAsJsonObject().asMap().forEach((key, each) -> add(path + "." + key, each, facts));
    } else if (value.isJsonArray()) {
      facts.is(path, "list");
      value.getAsJsonArray().forEach(item -> add(path + "[]", item, facts));
    } else if (value.isJsonPrimitive()) {
      facts.is(path, types(value.getAsJsonPrimitive()));
    }
  }

  /** A reader of decimals takes integers too, but a reader of integers may refuse {@code 1.0}. */
  private static String[] types(JsonPrimitive value) {
    if (!value.isNumber()) {
      return new String[] {value.isBoolean() ? "boolean" : "string"};
    }
    boolean whole = value.getAsString().matches("-?\\d+");
    return whole ? new String[] {"integer"} : new String[] {"integer", "decimal"};
  }
}
