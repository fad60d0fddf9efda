package dev.roost.adapter.drive.vda5050;

import dev.roost.InputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Which vehicle to drive, and how to judge it.
 *
 * @param topic the start of its topics, which usually ends in its manufacturer and serial number
 * @param map the one that the sites' positions are on where they name no level, or null for
 *     whichever the vehicle is on
 * @param toleranceMetres how near to a site it must stand to be there
 * @param clearanceMetres how much further it must go to leave room there; NaN for its own length
 * @param fullBatteryPercent from which a vehicle that charges of its own accord may be used
 * @param obstacleTime how long something may stand in its way while it is parked
 */
public record VehicleSettings(
    String topic,
    VehicleProfile profile,
    @Nullable String map,
    double toleranceMetres,
    double clearanceMetres,
    double minBatteryPercent,
    double fullBatteryPercent,
    Duration obstacleTime) {
  public VehicleSettings {
    if (!topic.matches("[^/+#\\p{Cc}]{1,200}(/[^/+#\\p{Cc}]{1,200}){0,15}")) {
      throw new InputException(
          "'%s' is not a vehicle's topic; write vehicle=uagv/v2/MANUFACTURER/SERIAL, with no + or #"
              .formatted(topic));
    }
    // Paho drops its connection when it meets one in a topic.
    if (topic.codePoints().anyMatch(character -> character >= 0xFDD0)) {
      throw new InputException(
          "'%s' has full-width characters or emoji, which a vehicle's topic cannot hold; retype it"
              .formatted(topic));
    }
  }

  String topic(String name) {
    return topic + "/" + name;
  }

  /** As the topic has it, which is all there is to go by until the vehicle has spoken. */
  VehicleHeader presumedHeader() {
    String version = levelFromEnd(3).equalsIgnoreCase("v3") ? "3.0.0" : "2.0.0";
    return new VehicleHeader(version, levelFromEnd(2), levelFromEnd(1));
  }

  private String levelFromEnd(int count) {
    String[] levels = topic.split("/", -1);
    return levels[Math.max(0, levels.length - count)];
  }
}
