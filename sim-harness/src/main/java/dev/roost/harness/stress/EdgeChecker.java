package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.graph.SiteGraph;

/** A robot moves only along an edge from where it truly stands. */
record EdgeChecker(SiteGraph graph) implements Checker {
  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    String to = go.move().to().name();
    if (!go.move().from().name().equals(site)
        || graph.edgeBetween(graph.indexOf(site), graph.indexOf(to)) < 0) {
      throw new Violation(
          "edges: %s stands at %s and set off from %s to %s"
              .formatted(robot, site, go.move().from().name(), to));
    }
  }
}
