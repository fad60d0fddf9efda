package dev.roost.adapter.drive.process;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JSON lines that pass between the agent and the program. */
final class ProgramMessages {
  static final String CHECK = "{\"type\":\"check\"}";

  private static final Gson GSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private ProgramMessages() {}

  static String go(Move move) {
    JsonObject go = order("go", move);
    go.add("from", site(move.from()));
    go.add("to", site(move.to()));
    go.addProperty("travel_seconds", move.travelSeconds());
    return go.toString();
  }

  static String cancel(Move move) {
    return order("cancel", move).toString();
  }

  /** Reads a line, or throws an IllegalArgumentException that says what is wrong with it. */
  static DriveEvent parse(String line) {
    Report report;
    try {
      report = GSON.fromJson(line, Report.class);
    } catch (JsonParseException e) {
      throw new IllegalArgumentException(
          "it is no JSON report of up to %s bytes (print other text to stderr)"
              .formatted(LineReader.MAX_BYTES),
          e);
    }
    return switch (required(report == null ? null : report.type(), "type")) {
      case "arrived" -> new DriveEvent.Arrived(required(report.move(), "move"));
      case "failed" ->
          new DriveEvent.Failed(
              required(report.move(), "move"),
              Objects.requireNonNullElse(report.reason(), "the program gave no reason"));
      case "located" -> new DriveEvent.Located(required(report.site(), "site"));
      case "health" ->
          new DriveEvent.Health(
              condition(required(report.condition(), "condition")),
              Objects.requireNonNullElse(report.detail(), "the program gave no detail"));
      default ->
          throw new IllegalArgumentException("its type must be arrived, failed, located or health");
    };
  }

  private static Condition condition(String word) {
    return switch (word) {
      case "ready" -> Condition.READY;
      case "low_battery" -> Condition.LOW_BATTERY;
      case "broken" -> Condition.BROKEN;
      default ->
          throw new IllegalArgumentException("its condition must be ready, low_battery or broken");
    };
  }

  private static <T> T required(@Nullable T value, String key) {
    if (value == null || value.equals("")) {
      throw new IllegalArgumentException("it needs a \"" + key + "\"");
    }
    return value;
  }

  private static JsonObject order(String type, Move move) {
    JsonObject order = new JsonObject();
    order.addProperty("type", type);
    order.addProperty("move", move.number());
    return order;
  }

  private static JsonObject site(Site site) {
    JsonObject json = new JsonObject();
    json.addProperty("name", site.name());
    if (site.position() != null) {
      json.addProperty("x", site.position().x());
      json.addProperty("y", site.position().y());
    }
    return json;
  }

  record Report(
      @Nullable String type,
      @Nullable Long move,
      @Nullable String reason,
      @Nullable String site,
      @Nullable String condition,
      @Nullable String detail) {}
}
