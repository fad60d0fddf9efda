package dev.roost.core.step;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.Topic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers one step's outputs, and keeps the subscriptions in line with those wanted. */
public final class Outbox {
  private final List<Output> outputs = new ArrayList<>();
  private Set<Topic> subscribed = Set.of();

  public void add(Output output) {
    outputs.add(output);
  }

  /** New subscriptions go ahead of the step's messages, so that no answer to those is missed. */
  public void subscribeTo(Set<Topic> wanted) {
    outputs.addAll(
        0,
        wanted.stream().filter(f -> !subscribed.contains(f)).map(Output.Subscribe::new).toList());
    for (Topic filter : subscribed) {
      if (!wanted.contains(filter)) {
        outputs.add(new Output.Unsubscribe(filter));
      }
    }
    subscribed = wanted;
  }

  public void subscriptionsLost() {
    subscribed = Set.of();
  }

  public List<Output> drain() {
    if (outputs.isEmpty()) {
      return List.of();
    }
    List<Output> drained = List.copyOf(outputs);
    outputs.clear();
    return drained;
  }

  public void sync(SnapshotCodec state) {
    List<Topic> filters = List.copyOf(subscribed);
    subscribed = new LinkedHashSet<>();
    for (int i = 0, size = state.sync(filters.size()); i < size; i++) {
      Topic filter = i < filters.size() ? filters.get(i) : Topic.MISSION;
      Topic.Kind kind = Topic.Kind.valueOf(state.sync(filter.kind().name()));
      subscribed.add(new Topic(kind, state.sync(filter.site()), state.sync(filter.robot())));
    }
  }
}
