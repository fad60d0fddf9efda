package dev.roost.core.plan;

import dev.roost.core.sensing.SwarmCounts;
import dev.roost.mission.Mission;
import java.util.List;

/**
 * Plans the trips that would level the whole swarm. It is a pure function, so counters that never
 * confer reach the same plan.
 */
public interface Planner {
  List<Trip> plan(Mission mission, SwarmCounts swarm);
}
