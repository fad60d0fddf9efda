package dev.roost.console.monitor;

import com.google.gson.annotations.SerializedName;
import dev.roost.console.page.Way;
import org.jspecify.annotations.Nullable;

/**
 * Something that the operator should know, in the shape of {@code monitor/data.d.ts}.
 *
 * @param at the place or lane that it is about, if any
 * @param robot the first of the robots that it is about, if any
 */
record Concern(Severity severity, String text, @Nullable Way at, @Nullable String robot) {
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
