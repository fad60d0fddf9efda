package dev.roost.console.logs.summary;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.mcap.ChannelList;
import dev.roost.adapter.log.mcap.McapWriter;
import dev.roost.core.wire.TopicNames;
import dev.roost.mission.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An MCAP file with a topic of flat JSON for the swarm, for each site and for each robot. */
final class PlotTopics {
  static final String SWARM = "/swarm";

  private final McapWriter mcap;
  private final Map<String, Integer> channels = new HashMap<>();
  private final Map<String, JsonObject> latest = new LinkedHashMap<>();
  private int sequence;

  PlotTopics(McapWriter.Output output, List<String> sites, List<String> robots) throws IOException {
    List<ChannelList.Schema> schemas =
        List.of(
            schema("Swarm", List.of(SWARM), "robots", "travelling", "misplaced", "moves"),
            schema("Site", sites.stream().map(PlotTopics::ofSite).toList(), "count", "target"),
            schema(
                "Robot",
                robots.stream().map(PlotTopics::ofRobot).toList(),
                "site",
                "site_index",
                "travelling",
                "x",
                "y"));
    schemas.forEach(
        schema -> schema.topics().forEach(topic -> channels.put(topic, channels.size())));
    if (channels.size() > ChannelList.MAX_CHANNELS) {
      throw new InputException(
          "these sites and robots need more topics than MCAP allows; give fewer logs");
    }
    mcap = new McapWriter(output, LogFormat.LIBRARY, new ChannelList(schemas));
  }

  void swarm(long nanos, int robots, int travelling, int misplaced, long moves) {
    JsonObject values = new JsonObject();
    values.addProperty("robots", robots);
    values.addProperty("travelling", travelling);
    values.addProperty("misplaced", misplaced);
    values.addProperty("moves", moves);
    step(SWARM, nanos, values);
  }

  void site(long nanos, String name, int count, int target) {
    JsonObject values = new JsonObject();
    values.addProperty("count", count);
    values.addProperty("target", target);
    step(ofSite(name), nanos, values);
  }

  /** A plot joins a departure and its arrival by a straight line, which shows the trip. */
  void robot(long nanos, String id, int siteIndex, Site site, boolean travelling) {
    JsonObject values = new JsonObject();
    values.addProperty("site", site.name());
    values.addProperty("site_index", siteIndex);
    values.addProperty("travelling", travelling ? 1 : 0);
    Site.@Nullable Position position = site.position();
    if (position != null) {
      values.addProperty("x", position.x());
      values.addProperty("y", position.y());
    }
    write(ofRobot(id), nanos, values);
  }

  /** Ends a robot's lines where it was last known. */
  void robotGone(long nanos, String id) {
    JsonObject last = latest.get(ofRobot(id));
    if (last != null) {
      write(ofRobot(id), nanos, last);
      latest.remove(ofRobot(id));
    }
  }

  /** Draws every line on to the end. */
  void finish(long nanos) throws IOException {
    new LinkedHashMap<>(latest).forEach((topic, values) -> write(topic, nanos, values));
    mcap.finish();
  }

  /** The old values come once more, or a plot would draw a slope where a count jumps. */
  private void step(String topic, long nanos, JsonObject values) {
    JsonObject before = latest.get(topic);
    if (!values.equals(before)) {
      if (before != null) {
        write(topic, nanos, before);
      }
      write(topic, nanos, values);
    }
  }

  private void write(String topic, long nanos, JsonObject values) {
    latest.put(topic, values);
    try {
      int channel = Objects.requireNonNull(channels.get(topic));
      mcap.write(channel, sequence++, nanos, values.toString().getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String ofSite(String name) {
    return "/sites/" + TopicNames.escape(name);
  }

  private static String ofRobot(String id) {
    return "/robots/" + TopicNames.escape(id);
  }

  private static ChannelList.Schema schema(String name, List<String> topics, String... keys) {
    JsonObject properties = new JsonObject();
    for (String key : keys) {
      JsonObject property = new JsonObject();
      property.addProperty("type", key.equals("site") ? "string" : "number");
      properties.add(key, property);
    }
    JsonObject schema = new JsonObject();
    schema.addProperty("type", "object");
    schema.add("properties", properties);
    return new ChannelList.Schema(
        "roost.plot." + name,
        "jsonschema",
        ByteString.copyFromUtf8(schema.toString()),
        "json",
        topics);
  }
}
