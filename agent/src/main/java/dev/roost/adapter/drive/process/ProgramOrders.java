package dev.roost.adapter.drive.process;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.roost.adapter.drive.Lanes;
import dev.roost.adapter.drive.NumberedMoves.Numbered;
import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON lines that go to the program. */
final class ProgramOrders {
  static final String CHECK = order("check").toString();
  static final String STOP_CHARGING = order("stop_charging").toString();

  private ProgramOrders() {}

  static String go(Numbered move, @Nullable Mission mission) {
    return withMove(order("go"), move, mission).toString();
  }

  static String route(List<Numbered> route, @Nullable Mission mission) {
    JsonArray moves = new JsonArray();
    route.forEach(move -> moves.add(withMove(new JsonObject(), move, mission)));
    JsonObject order = order("route");
    order.add("moves", moves);
    return order.toString();
  }

  static String cancel(Numbered move) {
    JsonObject order = order("cancel");
    order.addProperty("move", move.number());
    return order.toString();
  }

  static String startCharging(Site site) {
    JsonObject order = order("start_charging");
    order.add("site", site(site));
    return order.toString();
  }

  static String sites(Mission mission) {
    JsonArray sites = new JsonArray();
    mission.sites().forEach(site -> sites.add(site(site)));
    JsonObject order = order("sites");
    order.add("sites", sites);
    return order.toString();
  }

  private static JsonObject order(String type) {
    JsonObject order = new JsonObject();
    order.addProperty("type", type);
    return order;
  }

  private static JsonObject withMove(
      JsonObject json, Numbered numbered, @Nullable Mission mission) {
    Move move = numbered.move();
    json.addProperty("move", numbered.number());
    json.add("from", site(move.from()));
    json.add("to", site(move.to()));
    json.addProperty("travel_seconds", move.travelSeconds());
    Edge lane = Lanes.of(move, mission);
    if (lane.id() != null) {
      json.addProperty("edge", lane.id());
    }
    if (Double.isFinite(lane.maxSpeed())) {
      json.addProperty("max_speed", lane.maxSpeed());
    }
    return json;
  }

  private static JsonObject site(Site site) {
    JsonObject json = new JsonObject();
    json.addProperty("name", site.name());
    if (site.position() != null) {
      json.addProperty("x", site.position().x());
      json.addProperty("y", site.position().y());
    }
    if (site.level() != null) {
      json.addProperty("level", site.level());
    }
    if (site.waypoint()) {
      json.addProperty("waypoint", true);
    }
    return json;
  }
}
