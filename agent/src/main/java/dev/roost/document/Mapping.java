package dev.roost.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keys, each given once, with their values. */
final class Mapping extends Node {
  private final List<Entry> entries;

  Mapping(SourceLine place, List<Entry> entries) {
    super(place);
    this.entries = List.copyOf(entries);
    Map<String, Node> keys = new HashMap<>();
    for (Entry entry : entries) {
      Node earlier = keys.put(entry.name(), entry.key());
      if (earlier != null) {
        throw Fields.repeated(entry.key(), earlier);
      }
    }
  }

  @Override
  public List<Entry> entries() {
    return entries;
  }

  @Override
  String subject() {
    return "keys with values";
  }
}
