package dev.roost.core.plan;

import dev.roost.core.sensing.SwarmCounts;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps a mission's latest plan. Thread-safe: the agents of one process share it. */
public final class LastPlan {
  private final Mission mission;
  private @Nullable Answer last;

  private record Answer(
      Planner planner, SwarmCounts swarm, Map<Integer, List<Trip>> tripsByOrigin) {}

  public LastPlan(Mission mission) {
    this.mission = mission;
  }

  /** One site's part of the plan, which is only made if it is not the last one. */
  public synchronized List<Trip> tripsFrom(int site, Planner planner, SwarmCounts swarm) {
    if (last == null || !last.planner.equals(planner) || !last.swarm.equals(swarm)) {
      List<Trip> trips = planner.plan(mission, swarm);
      last = new Answer(planner, swarm, trips.stream().collect(Collectors.groupingBy(Trip::from)));
    }
    return last.tripsByOrigin.getOrDefault(site, List.of());
  }
}
