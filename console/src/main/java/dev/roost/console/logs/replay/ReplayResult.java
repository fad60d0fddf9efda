package dev.roost.console.logs.replay;

/** How the replay of one series ended. */
public sealed interface ReplayResult {
  /**
   * Every step that could be replayed came out as logged.
   *
   * @param gaps places where entries are missing
   * @param unchecked steps between a gap and the next snapshot, which cannot be replayed
   */
  record Confirmed(long steps, long decisions, long gaps, long unchecked) implements ReplayResult {
    Confirmed plus(Confirmed other) {
      return new Confirmed(
          steps + other.steps,
          decisions + other.decisions,
          gaps + other.gaps,
          unchecked + other.unchecked);
    }
  }

  /** The core did something else than the log says, as described. */
  record Diverged(String description) implements ReplayResult {}

  /** The robot ran a custom law that cannot be had here, for this reason. */
  record LawMissing(String law, String reason) implements ReplayResult {}

  /** A core that this Roost lacks wrote the log, so it can neither confirm nor refute it. */
  record OtherCore(int coreVersion, String roostVersion) implements ReplayResult {}
}
