package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.MILLISECOND;

import dev.roost.core.context.FixedContext;
import dev.roost.core.time.Timing;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** The keeper's draft of a floor. The script plays each robot's claims, one by one. */
final class TrafficScript {
  private final TrafficDraft draft;
  private final Map<String, Holding> claims = new TreeMap<>();
  private final Set<String> silent = new TreeSet<>();
  private long now;

  TrafficScript(String mission) {
    draft = new TrafficDraft(0, new FixedContext(mission), (known, claimed) -> HeldWay.of(claimed));
  }

  /** A working robot stands at a place, and asks for the way to its goal. */
  void ask(String robot, String place, String goal) {
    ask(robot, place, goal, claim -> claim);
  }

  void ask(String robot, String place, String goal, UnaryOperator<Holding.Builder> more) {
    if (!claims.containsKey(robot)) {
      draft.add(now, Holding.newBuilder().setRobot(robot).build());
    }
    int request = claims.getOrDefault(robot, Holding.getDefaultInstance()).getRequest() + 1;
    claim(
        robot,
        more.apply(
            Holding.newBuilder()
                .setBoot(robot.hashCode())
                .setRequest(request)
                .addWay(place)
                .setGoal(goal)
                .setListens(true)
                .setCounts(true)));
  }

  void setOut(String robot) {
    claim(robot, HeldWay.moving(way(robot), true).writeTo(entry(robot).toBuilder()));
  }

  void arrive(String robot) {
    List<String> way = way(robot);
    Holding.Builder claim = entry(robot).toBuilder().setStep(entry(robot).getStep() + 1);
    claim(robot, HeldWay.standing(way.subList(1, way.size())).writeTo(claim));
  }

  /** The robot takes every step that it is cleared for. */
  void drive(String robot) {
    while (way(robot).size() > 1) {
      setOut(robot);
      arrive(robot);
    }
  }

  void fallSilent(String robot) {
    silent.add(robot);
  }

  private void claim(String robot, Holding.Builder claim) {
    claims.put(robot, claim.build());
    draft.hear(now, robot, claim.build());
  }

  /** Time passes, in which the robots repeat their claims and the keeper reviews them. */
  void review(double seconds) {
    for (long end = now + Timing.nanos(seconds); now < end; ) {
      now += 200 * MILLISECOND;
      claims.keySet().stream()
          .filter(robot -> !silent.contains(robot))
          .forEach(robot -> draft.hear(now, robot, claims.get(robot)));
      draft.review(now, draft::entryOf);
    }
  }

  Holding entry(String robot) {
    return draft.entryOf(robot);
  }

  List<String> way(String robot) {
    return entry(robot).getWayList();
  }

  TrafficDraft draft() {
    return draft;
  }
}
