package dev.roost.console.design;

import com.google.gson.JsonObject;
import dev.roost.console.json.Json;
import dev.roost.core.plan.LowerBounds;
import dev.roost.floorcheck.ChargerNeeds;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.Optional;

/** An assessment for scripts, which rely on these keys: add more freely, and rename none. */
final class JsonAssessment {

  private JsonAssessment() {}

  static String of(Assessment assessment, List<String> warnings) {
    Mission mission = assessment.mission();
    MapFacts facts = assessment.facts();
    boolean isDecided = assessment.isSureToReach() || assessment.fault().isPresent();
    JsonObject json = new JsonObject();
    json.add("sites", Json.PRINTED.toJsonTree(mission.graph().sites()));
    json.addProperty("robots", mission.robots());
    json.add("target", Json.PRINTED.toJsonTree(mission.targetCounts(mission.robots())));
    json.addProperty("min_moves", facts.bounds().map(LowerBounds::moves).orElse(null));
    json.addProperty(
        "least_travel_seconds", facts.bounds().map(LowerBounds::travelSeconds).orElse(null));
    json.addProperty(
        "least_finish_seconds", facts.bounds().flatMap(LowerBounds::finishSeconds).orElse(null));
    json.addProperty("strongly_connected", facts.mapGroups().isEmpty());
    json.addProperty("support_strongly_connected", facts.supportGroups().isEmpty());
    addFloor(json, facts);
    json.add("laws", laws(facts));
    json.addProperty("law", assessment.law());
    json.addProperty("reaches_target", isDecided ? assessment.isSureToReach() : null);
    json.addProperty("fault", assessment.fault().orElse(null));
    addOutlook(json, assessment);
    json.add("warnings", Json.PRINTED.toJsonTree(warnings));
    return Json.PRINTED.toJson(json) + "\n";
  }

  private static void addFloor(JsonObject json, MapFacts facts) {
    Optional<ChargerNeeds> chargers = facts.floor().chargers();
    json.addProperty("room", facts.room().isPresent() ? facts.room().getAsInt() : null);
    json.add("no_room_to_pass", Json.PRINTED.toJsonTree(facts.floor().noRoomToPass()));
    json.addProperty("chargers", chargers.map(ChargerNeeds::usable).orElse(null));
    json.addProperty("chargers_needed", chargers.map(ChargerNeeds::needed).orElse(null));
    json.addProperty(
        "chargers_busy_on_average", chargers.map(ChargerNeeds::busyOnAverage).orElse(null));
  }

  private static JsonObject laws(MapFacts facts) {
    JsonObject laws = new JsonObject();
    facts
        .obstacles()
        .forEach(
            (type, obstacle) -> {
              JsonObject law = new JsonObject();
              law.addProperty("can_reach", obstacle.isEmpty());
              law.addProperty("reason", obstacle.orElse(null));
              laws.add(type, law);
            });
    return laws;
  }

  private static void addOutlook(JsonObject json, Assessment assessment) {
    Optional<Assessment.Outlook> outlook = assessment.outlook();
    Optional<SettlingEstimate> settling = outlook.flatMap(Assessment.Outlook::settling);
    json.addProperty("peak_rate_at_start", outlook.map(o -> o.rates().peakAtStart()).orElse(null));
    json.addProperty("peak_rate", outlook.map(o -> o.rates().peak()).orElse(null));
    json.addProperty(
        "within_2_percent_at",
        outlook
            .map(
                o -> o.approach() instanceof Convergence.Arrives arrives ? arrives.seconds() : null)
            .orElse(null));
    json.addProperty("settled_at", settling.map(SettlingEstimate::seconds).orElse(null));
    json.addProperty("moves", settling.map(SettlingEstimate::moves).orElse(null));
    json.addProperty(
        "stops",
        outlook
            .filter(o -> assessment.fault().isEmpty())
            .map(Assessment.Outlook::stops)
            .orElse(null));
  }
}
