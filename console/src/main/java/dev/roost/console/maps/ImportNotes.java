package dev.roost.console.maps;

import dev.roost.document.Spelling;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an import drops, merges or assumes: one line for each kind, with a few examples. */
final class ImportNotes {
  private static final int MAX_EXAMPLES = 6;

  private final Map<String, Set<String>> examples = new LinkedHashMap<>();

  void add(String statement) {
    examplesOf(statement);
  }

  /** Notes one more of a kind, such as "dropped locked paths". */
  void add(String kind, String name) {
    examplesOf(kind).add(Spelling.quote(name));
  }

  void addEdge(String kind, String from, String to) {
    examplesOf(kind).add(Spelling.quote(from) + " -> " + Spelling.quote(to));
  }

  void ignore(String attribute) {
    add("ignored attributes", attribute);
  }

  List<String> lines() {
    return examples.entrySet().stream().map(kind -> kind.getKey() + list(kind.getValue())).toList();
  }

  private Set<String> examplesOf(String kind) {
    return examples.computeIfAbsent(kind, unused -> new LinkedHashSet<>());
  }

  private static String list(Set<String> names) {
    return names.isEmpty() ? "" : ": " + Spelling.some(names, MAX_EXAMPLES);
  }
}
