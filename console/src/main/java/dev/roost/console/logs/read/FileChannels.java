package dev.roost.console.logs.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.proto.LogEntry;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The channels that a file has declared so far. A merge may have added those of other programs. */
final class FileChannels {
  private final Set<Integer> foreignSchemas = new HashSet<>(Set.of(/* no schema */ 0));
  private final Map<Integer, String> foreignTopics = new HashMap<>();
  private final Map<String, Integer> channelByTopic = new HashMap<>();
  private boolean repeatsTopics;

  /** Ours names its type in several places, so one damaged byte cannot make it look foreign. */
  void addSchema(ByteBuffer content) {
    String text = ISO_8859_1.decode(content.duplicate()).toString();
    if (content.limit() >= Short.BYTES && !text.contains(LogEntry.getDescriptor().getFullName())) {
      foreignSchemas.add(Short.toUnsignedInt(content.getShort(0)));
    }
  }

  void addChannel(ByteBuffer content) {
    int topicAt = 2 * Short.BYTES + Integer.BYTES;
    int length = content.limit() < topicAt ? -1 : content.getInt(topicAt - Integer.BYTES);
    if (length < 0 || length > content.limit() - topicAt) {
      return;
    }
    int id = Short.toUnsignedInt(content.getShort(0));
    String topic = UTF_8.decode(content.slice(topicAt, length)).toString();
    if (foreignSchemas.contains(Short.toUnsignedInt(content.getShort(Short.BYTES)))) {
      foreignTopics.put(id, topic);
    } else {
      // A merge may also put each robot's name before its topics.
      String kind = topic.substring(topic.lastIndexOf('/') + 1);
      repeatsTopics |= channelByTopic.computeIfAbsent(kind, unused -> id) != id;
    }
  }

  /** A channel whose record was lost is taken to be ours. */
  boolean isForeign(int channel) {
    return foreignTopics.containsKey(channel);
  }

  Set<String> foreignTopics() {
    return new TreeSet<>(foreignTopics.values());
  }

  /** Whether a merge gave each of its inputs channels of its own. */
  boolean keepsInputsApart() {
    return repeatsTopics;
  }
}
