package dev.roost.synthesis.sos;

import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.List;

/** The states in which all robots share one site. A convex rate peaks at one of them. */
final class SimplexCorners {
  private SimplexCorners() {}

  /** The errors at these sites, for each corner that they can tell apart. */
  static List<double[]> seenFrom(List<Integer> view, Mission mission) {
    double[] empty = view.stream().mapToDouble(site -> -mission.targetShare(site)).toArray();
    List<double[]> corners = new ArrayList<>();
    for (int full = 0; full < empty.length; full++) {
      corners.add(empty.clone());
      corners.get(full)[full] += 1;
    }
    if (view.size() < mission.graph().size()) {
      corners.add(empty);
    }
    return corners;
  }
}
