package dev.roost.console.compatibility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a release offers, one fact to a line. A later release may add facts, accept more for an
 * input, and give less variety for an output. Anything else breaks a promise.
 */
final class Facts {
  /** An input that takes this takes any word or number. */
  static final String ANY_TEXT = "text";

  private static final String ACCEPTS = " accepts ";
  private static final String IS = " is ";
  private static final String OR = " | ";

  /** By subject, which ends in its verb. With no values, a fact only says that something exists. */
  private final Map<String, Set<String>> values = new TreeMap<>();

  static Facts parse(List<String> lines) {
    Facts facts = new Facts();
    for (String line : lines) {
      String[] parts = line.split("(?<=" + ACCEPTS + "|" + IS + ")", 2);
      facts.add(parts[0], parts.length == 1 ? List.of() : List.of(parts[1].split(" \\| ")));
    }
    return facts;
  }

  void exists(String subject) {
    add(subject, List.of());
  }

  void accepts(String input, Collection<String> forms) {
    add(input + ACCEPTS, forms);
  }

  void is(String output, String... forms) {
    add(output + IS, List.of(forms));
  }

  List<String> lines() {
    return values.keySet().stream()
        .filter(s -> !values.containsKey(s + IS))
        .map(this::line)
        .toList();
  }

  /** The facts that a later release no longer keeps, each with what it does instead. */
  List<String> brokenBy(Facts later) {
    List<String> broken = new ArrayList<>();
    values.forEach(
        (subject, promised) -> {
          Set<String> now = later.values.get(subject);
          if (now == null) {
            broken.add("gone: " + line(subject));
          } else if (!keeps(subject, promised, now)) {
            broken.add("changed: " + line(subject) + ", but now " + String.join(OR, now));
          }
        });
    return broken;
  }

  private static boolean keeps(String subject, Set<String> promised, Set<String> now) {
    if (subject.endsWith(ACCEPTS)) {
      return now.containsAll(promised) || now.contains(ANY_TEXT);
    }
    return promised.containsAll(now);
  }

  private void add(String subject, Collection<String> forms) {
    values.computeIfAbsent(subject, unused -> new TreeSet<>()).addAll(forms);
  }

  private String line(String subject) {
    return subject + String.join(OR, values.getOrDefault(subject, Set.of()));
  }
}
