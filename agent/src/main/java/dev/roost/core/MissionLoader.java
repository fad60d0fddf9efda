package dev.roost.core;

import dev.roost.census.Terms;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** Turns a revision's text into what an agent runs. Thread-safe; agents may share one. */
public final class MissionLoader {
  /** While a revision spreads, agents that share the loader ask for the old one and the new. */
  private static final int KEPT = 2;

  private final Function<Mission, Law> laws;
  private final Deque<Loaded> recent = new ArrayDeque<>();

  private record Loaded(String text, Terms terms) {}

  public MissionLoader() {
    this(Laws::of);
  }

  /** A loader that makes each mission's law in its own way. */
  public MissionLoader(Function<Mission, Law> laws) {
    this.laws = laws;
  }

  synchronized Terms load(String text) {
    for (Loaded loaded : recent) {
      if (loaded.text.equals(text)) {
        return loaded.terms;
      }
    }
    // Whoever gave the text has been shown its warnings.
    Mission mission = MissionReader.parse(text, "mission", warning -> {});
    Terms terms = new Terms(mission, laws.apply(mission));
    recent.addFirst(new Loaded(text, terms));
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return terms;
  }
}
