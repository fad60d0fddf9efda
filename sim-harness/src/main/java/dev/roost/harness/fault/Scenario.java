package dev.roost.harness.fault;

import java.util.List;

/** Faults at given mission times. */
public record Scenario(List<Episode> episodes) {
  public static final Scenario NONE = new Scenario(List.of());

  /**
   * One fault and its time.
   *
   * @param forSeconds until it heals; 0 for a fault that is over at once, such as a crash
   */
  public record Episode(double atSeconds, double forSeconds, Fault fault) {
    public String describe() {
      return EpisodeText.of(this);
    }
  }

  /** When the last fault has healed. A run does not end as settled before that. */
  public double endSeconds() {
    return episodes.stream().mapToDouble(each -> each.atSeconds + each.forSeconds).max().orElse(0);
  }
}
