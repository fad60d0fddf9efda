package dev.roost.console.monitor;

import com.google.gson.annotations.SerializedName;
import dev.roost.console.page.Way;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the operator should know, in the shape of {@code monitor/data.d.ts}.
 *
 * @param at the place or lane that it is about, if any
 * @param robot the first of the robots that it is about, if any
 * @param remedy what to do about it
 * @param offersRemoval the remedy ends in saying that a robot has been taken off the floor. If
 *     there is no {@code robot}, the operator must give its id.
 */
record Concern(
    Severity severity,
    String text,
    @Nullable Way at,
    @Nullable String robot,
    String remedy,
    boolean offersRemoval) {
  Concern(Severity severity, String text, String remedy) {
    this(severity, text, null, null, remedy, false);
  }

  Concern at(@Nullable Way way) {
    return new Concern(severity, text, way, robot, remedy, offersRemoval);
  }

  Concern about(@Nullable String id) {
    return new Concern(severity, text, at, id, remedy, offersRemoval);
  }

  Concern offeringRemoval() {
    return new Concern(severity, text, at, robot, remedy, true);
  }

  /** The same trouble, as these robots have it. */
  Concern sharedBy(List<String> robots) {
    String first = offersRemoval ? null : robots.get(0);
    return new Concern(
        severity, text + ": " + Words.some(robots), at, first, remedy, offersRemoval);
  }

  enum Severity {
    @SerializedName("fault")
    FAULT,
    @SerializedName("warning")
    WARNING,
    /** The operator's own doing, which is listed so that it is not forgotten. */
    @SerializedName("order")
    ORDER
  }
}
