package dev.roost.harness.run;

import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Where the robots' bodies are, whatever their agents do, and how often one has entered something
 * that was full. It goes by the rule that users are promised, and not by the agents' ledger.
 *
 * <p>A robot whose move ends early waits at the start of its edge. It backs into its origin, if
 * that has room, when another robot needs the edge or when it sets out another way.
 */
public final class Bodies {
  private static final int NOWHERE = -1;

  private final Map<String, Body> bodies = new LinkedHashMap<>();
  private Mission mission;
  private int[] taken;
  private int excesses;
  private String firstExcess = "";

  private static final class Body {
    int place;
    int ahead = NOWHERE;
    boolean halted;
    boolean charging;
    int[] limits = {};
  }

  Bodies(Mission mission) {
    this.mission = mission;
    taken = new int[mission.capacities().size()];
  }

  /** The capacities are those of this revision from now on, if it has the same places. */
  void revise(Mission revised) {
    if (revised.graph().sites().equals(mission.graph().sites())) {
      mission = revised;
      taken = new int[mission.capacities().size()];
      for (Body body : bodies.values()) {
        body.limits = new int[0];
        take(body, limitsOf(body));
      }
    }
  }

  /** Somebody has put the robot here, which is not its own doing. A robot that is known stays. */
  public void putDown(String robot, int place) {
    if (!bodies.containsKey(robot)) {
      Body body = new Body();
      body.place = place;
      bodies.put(robot, body);
      take(body, limitsOf(body));
    }
  }

  public void carryOff(String robot) {
    Body body = bodies.remove(robot);
    if (body != null) {
      take(body, new int[0]);
    }
  }

  void setOut(String robot, int to) {
    Body body = bodies.get(robot);
    if (body != null) {
      if (body.halted && body.ahead != to) {
        body.ahead = NOWHERE;
        enter(robot, body);
      }
      body.halted = false;
      body.ahead = to;
      enter(robot, body);
    }
  }

  void arrive(String robot) {
    Body body = bodies.get(robot);
    if (body != null && body.ahead != NOWHERE) {
      body.place = body.ahead;
      body.ahead = NOWHERE;
      take(body, limitsOf(body));
    }
  }

  /** The robot's move has failed, or its agent has ended. */
  public void halt(String robot) {
    Body body = bodies.get(robot);
    if (body != null) {
      body.halted = body.ahead != NOWHERE;
    }
  }

  public void setCharging(String robot, boolean charging) {
    Body body = bodies.get(robot);
    if (body != null) {
      body.charging = charging;
      Site site = mission.sites().get(body.place);
      if (charging
          && bodies.values().stream()
                  .filter(other -> other.charging && other.place == body.place)
                  .count()
              > site.chargers()) {
        noteExcess(robot, "the chargers at " + site.name());
      }
    }
  }

  private void enter(String robot, Body body) {
    int[] before = body.limits;
    take(body, limitsOf(body));
    for (int limit : body.limits) {
      if (!contains(before, limit)
          && taken[limit] > mission.capacities().capacity(limit)
          && !makeRoom(limit, body)) {
        noteExcess(robot, mission.capacities().name(limit));
      }
    }
  }

  private boolean makeRoom(int limit, Body entering) {
    for (Body other : bodies.values()) {
      if (other.halted
          && !other.equals(entering)
          && contains(other.limits, limit)
          && backIn(other)
          && !contains(other.limits, limit)) {
        return true;
      }
    }
    return false;
  }

  private boolean backIn(Body body) {
    int[] origin = mission.capacities().ofPlace(body.place);
    body.halted = false;
    boolean fits =
        Arrays.stream(origin)
            .allMatch(
                limit ->
                    contains(body.limits, limit)
                        || taken[limit] < mission.capacities().capacity(limit)
                        || makeRoom(limit, body));
    body.halted = !fits;
    if (fits) {
      body.ahead = NOWHERE;
      take(body, origin);
    }
    return fits;
  }

  private int[] limitsOf(Body body) {
    Capacities capacities = mission.capacities();
    int edge = body.ahead == NOWHERE ? -1 : mission.graph().edgeBetween(body.place, body.ahead);
    return edge >= 0
        ? capacities.ofMove(edge)
        : capacities.ofPlace(body.ahead == NOWHERE ? body.place : body.ahead);
  }

  private void take(Body body, int[] limits) {
    for (int limit : body.limits) {
      taken[limit]--;
    }
    body.limits = limits;
    for (int limit : limits) {
      taken[limit]++;
    }
  }

  private static boolean contains(int[] limits, int limit) {
    return Arrays.stream(limits).anyMatch(each -> each == limit);
  }

  private void noteExcess(String robot, String full) {
    firstExcess = excesses++ == 0 ? robot + " entered " + full + ", which was full" : firstExcess;
  }

  public boolean hasRoomAt(int place) {
    return Arrays.stream(mission.capacities().ofPlace(place))
        .allMatch(limit -> taken[limit] < mission.capacities().capacity(limit));
  }

  /** The place that the robot takes room at, if its body is known. */
  OptionalInt placeOf(String robot) {
    Body body = bodies.get(robot);
    return body == null
        ? OptionalInt.empty()
        : OptionalInt.of(body.ahead == NOWHERE ? body.place : body.ahead);
  }

  int excesses() {
    return excesses;
  }

  /** In words; empty if there has been none. */
  public String firstExcess() {
    return firstExcess;
  }
}
