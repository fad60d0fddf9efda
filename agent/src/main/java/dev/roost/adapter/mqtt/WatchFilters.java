package dev.roost.adapter.mqtt;

import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import java.util.List;

/** What a client subscribes to in order to hear all of a swarm. */
public final class WatchFilters {
  private WatchFilters() {}

  /** The orders have their own, since some brokers send no retained message to a wildcard. */
  public static List<String> of(TopicNames topics) {
    String root = topics.everything().replace("#", "");
    return List.of(
        topics.name(Topic.MISSION), topics.name(Topic.CONTROL), root + "+/+", root + "+/+/+");
  }
}
