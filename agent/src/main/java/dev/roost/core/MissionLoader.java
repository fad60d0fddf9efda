package dev.roost.core;

import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import java.util.function.Function;

/** Turns a revision's text into what an agent runs. Thread-safe; agents may share one. */
public final class MissionLoader {
  public MissionLoader() {
    this(Laws::of);
  }

  /** A loader that makes each mission's law in its own way. */
  public MissionLoader(Function<Mission, Law> laws) {}
}
