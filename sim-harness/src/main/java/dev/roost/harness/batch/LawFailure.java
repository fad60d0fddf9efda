package dev.roost.harness.batch;

import dev.roost.RunException;
import dev.roost.graph.SiteGraph;

/** The errors with which a run ends when its law breaks the contract of a law. */
public final class LawFailure {
  private LawFailure() {}

  public static RunException badRate(SiteGraph graph, int edge, double rate) {
    return new RunException(
        "the law gave the rate %s for %s; a rate must be finite and at least 0, so correct the law or lower its gain"
            .formatted(rate, graph.describe(edge)));
  }

  public static RunException stuckAt(double seconds) {
    return new RunException(
        "the law's next change after %s s is not later than that; correct its nextChangeSeconds"
            .formatted(seconds));
  }
}
