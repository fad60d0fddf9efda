package dev.roost.core.orders;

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
  private final Deque<Cached> recent = new ArrayDeque<>();

  private record Cached(String text, LoadedMission loaded) {}

  public MissionLoader() {
    this(Laws::of);
  }

  /** A loader that makes each mission's law in its own way. */
  public MissionLoader(Function<Mission, Law> laws) {
    this.laws = laws;
  }

  public synchronized LoadedMission load(String text) {
    for (Cached cached : recent) {
      if (cached.text.equals(text)) {
        return cached.loaded;
      }
    }
    // Whoever gave the text has been shown its warnings.
    Mission mission = MissionReader.parse(text, "mission", warning -> {});
    LoadedMission loaded = new LoadedMission(mission, laws.apply(mission));
    recent.addFirst(new Cached(text, loaded));
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return loaded;
  }
}
