package dev.roost.harness.run;

import dev.roost.drive.Move;
import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the robots' bodies take up, whatever their agents believe, and how often one has entered
 * something that was full. A body on an edge takes that edge and the place ahead, and its origin
 * until it is clear of that.
 *
 * <p>Only a body that has {@linkplain BodyChange#FELL_BACK fallen back} ever makes way. It backs
 * into its origin, if that has room, when another robot needs the edge.
 */
public final class Bodies {
  private static final int NOWHERE = -1;
  private static final int[] NO_LIMITS = {};

  private final Map<String, Body> bodies = new LinkedHashMap<>();
  private Mission mission;
  private int[] taken;
  private int excesses;
  private Consumer<Excess> listener = excess -> {};

  private static final class Body {
    int place;
    int ahead = NOWHERE;
    boolean clear;
    boolean fellBack;
    boolean strayed;
    boolean charging;

    /** Those of its edge and the place ahead. */
    int[] moveLimits = NO_LIMITS;

    int[] limits = NO_LIMITS;
  }

  Bodies(Mission mission) {
    this.mission = mission;
    taken = new int[mission.capacities().size()];
  }

  public void onExcess(Consumer<Excess> listener) {
    this.listener = listener;
  }

  /** The capacities are those of this revision from now on, if it has the same places. */
  void revise(Mission revised) {
    if (!revised.graph().sites().equals(mission.graph().sites())) {
      return;
    }
    Capacities before = mission.capacities();
    mission = revised;
    Capacities after = revised.capacities();
    taken = new int[after.size()];
    for (Body body : bodies.values()) {
      // A robot is still in a lift after its lane has gone from the map.
      Set<String> names =
          Arrays.stream(body.moveLimits).mapToObj(before::name).collect(Collectors.toSet());
      body.moveLimits =
          body.ahead == NOWHERE || edgeOf(body) >= 0
              ? limitsOfMove(body)
              : union(
                  limitsOfMove(body),
                  IntStream.range(0, after.size())
                      .filter(limit -> names.contains(after.name(limit)))
                      .toArray());
      body.limits = NO_LIMITS;
      retake(body);
    }
  }

  /** Somebody has put the robot here, which is not its own doing. A robot that is known stays. */
  public void putDown(String robot, int place) {
    if (!bodies.containsKey(robot)) {
      Body body = new Body();
      body.place = place;
      bodies.put(robot, body);
      retake(body);
    }
  }

  public void carryOff(String robot) {
    Body body = bodies.remove(robot);
    if (body != null) {
      take(body, NO_LIMITS);
    }
  }

  /** A body that drives to a place which the run does not have is followed no further. */
  public void apply(String robot, BodyChange change, Move move) {
    Body body = bodies.get(robot);
    int to = mission.graph().indexOf(move.to().name());
    if (body == null || to < 0) {
      carryOff(robot);
      return;
    }
    switch (change) {
      case SET_OUT, DROVE_ON -> setOut(robot, body, to, change == BodyChange.DROVE_ON);
      case UNATTENDED, HALTED -> body.strayed = true;
      case CLEARED -> body.clear = true;
      case TURNED_BACK -> body.clear = false;
      case FELL_BACK -> {
        body.fellBack = true;
        body.clear = true;
      }
      case ARRIVED -> stand(body, to);
      case RETURNED -> stand(body, body.place);
    }
    enter(robot, body);
  }

  private void setOut(String robot, Body body, int to, boolean unattended) {
    if (body.ahead != to) {
      // The way to another edge leads through the origin.
      stand(body, body.place);
      enter(robot, body);
      body.strayed = false;
      body.ahead = to;
      body.moveLimits = limitsOfMove(body);
    }
    body.fellBack = false;
    body.strayed |= unattended;
  }

  private static void stand(Body body, int place) {
    body.place = place;
    body.ahead = NOWHERE;
    body.clear = false;
    body.fellBack = false;
    body.moveLimits = NO_LIMITS;
  }

  public void setCharging(String robot, boolean charging) {
    Body body = bodies.get(robot);
    if (body != null) {
      body.charging = charging;
      Site site = mission.sites().get(body.place);
      List<Excess.Taker> takers =
          takers(other -> other.charging && other.place == body.place, other -> false);
      if (charging && takers.size() > site.chargers()) {
        note(new Excess(robot, "the chargers at " + site.name(), site.chargers(), takers));
      }
    }
  }

  private void enter(String robot, Body body) {
    int[] before = body.limits;
    retake(body);
    Capacities capacities = mission.capacities();
    for (int limit : body.limits) {
      if (!contains(before, limit)
          && taken[limit] > capacities.capacity(limit)
          && !makeRoom(limit, body)) {
        List<Excess.Taker> takers =
            takers(
                other -> contains(other.limits, limit),
                other -> other.ahead != NOWHERE && !contains(other.moveLimits, limit));
        note(new Excess(robot, capacities.name(limit), capacities.capacity(limit), takers));
      }
    }
  }

  private boolean makeRoom(int limit, Body entering) {
    for (Body other : bodies.values()) {
      if (other.fellBack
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
    body.fellBack = false;
    boolean fits =
        Arrays.stream(mission.capacities().ofPlace(body.place))
            .allMatch(
                limit ->
                    contains(body.limits, limit)
                        || taken[limit] < mission.capacities().capacity(limit)
                        || makeRoom(limit, body));
    body.fellBack = !fits;
    if (fits) {
      stand(body, body.place);
      retake(body);
    }
    return fits;
  }

  private int edgeOf(Body body) {
    return mission.graph().edgeBetween(body.place, body.ahead);
  }

  private int[] limitsOfMove(Body body) {
    if (body.ahead == NOWHERE) {
      return NO_LIMITS;
    }
    int edge = edgeOf(body);
    return edge >= 0 ? mission.capacities().ofMove(edge) : mission.capacities().ofPlace(body.ahead);
  }

  private void retake(Body body) {
    take(
        body,
        union(body.moveLimits, body.clear ? NO_LIMITS : mission.capacities().ofPlace(body.place)));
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

  private static int[] union(int[] some, int[] others) {
    if (some.length == 0 || others.length == 0) {
      return some.length == 0 ? others : some;
    }
    return IntStream.concat(Arrays.stream(some), Arrays.stream(others)).distinct().toArray();
  }

  private static boolean contains(int[] limits, int limit) {
    return Arrays.stream(limits).anyMatch(each -> each == limit);
  }

  private List<Excess.Taker> takers(Predicate<Body> takes, Predicate<Body> leaves) {
    return bodies.entrySet().stream()
        .filter(each -> takes.test(each.getValue()))
        .map(
            each ->
                new Excess.Taker(
                    each.getKey(), leaves.test(each.getValue()), each.getValue().strayed))
        .toList();
  }

  private void note(Excess excess) {
    excesses++;
    listener.accept(excess);
  }

  public boolean hasRoomAt(int place) {
    return Arrays.stream(mission.capacities().ofPlace(place))
        .allMatch(limit -> taken[limit] < mission.capacities().capacity(limit));
  }

  /** Whether the robot is on an edge, where it takes up a unit of some capacity. */
  public boolean isInTheWay(String robot) {
    Body body = bodies.get(robot);
    return body != null && body.ahead != NOWHERE && body.limits.length > 0;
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
}
