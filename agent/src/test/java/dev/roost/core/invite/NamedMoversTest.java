package dev.roost.core.invite;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.sensing.Residents;
import dev.roost.proto.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NamedMoversTest {
  private static final int[] GOALS = {4, 7};

  private final List<String> ready = new ArrayList<>(List.of("counter", "a", "b", "c"));
  private final List<String> missing = new ArrayList<>();
  private final NamedMovers movers =
      new NamedMovers(
          new Residents() {
            @Override
            public boolean isReady(String robot) {
              return ready.contains(robot);
            }

            @Override
            public boolean isMissing(String robot) {
              return missing.contains(robot);
            }

            @Override
            public int count() {
              return ready.size() + missing.size();
            }

            @Override
            public int readyCount() {
              return ready.size();
            }

            @Override
            public long heardAt() {
              return 0;
            }

            @Override
            public void offerReady(Predicate<String> wantsMore) {
              boolean unused = ready.stream().allMatch(wantsMore);
            }

            @Override
            public void sendToBack(String robot) {
              ready.remove(robot);
              ready.add(robot);
            }
          });

  @Test
  void namesTheLongestResidentsAndTheCounterLast() {
    assertThat(names(0, 2, 0)).containsExactly("4: [a, b]");
    assertThat(names(0, 4, 0)).containsExactly("4: [a, b, c, counter]");
  }

  @Test
  void aNamedRobotKeepsItsGoal() {
    assertThat(names(0, 0, 1)).containsExactly("7: [a]");
    assertThat(names(0, 1, 1)).containsExactly("4: [b]", "7: [a]");
  }

  @Test
  void aRobotThatHasLeftOrIsNoLongerWantedLosesItsPlace() {
    names(0, 2, 0);
    ready.remove("a");
    assertThat(names(0, 1, 0)).containsExactly("4: [b]");
    assertThat(names(0, 0, 0)).isEmpty();
    assertThat(movers.names("b")).isFalse();
  }

  @Test
  void aRobotThatDoesNotLeaveWithinThirtySecondsAndFortyLagsIsReplaced() {
    names(0, 1, 0);
    assertThat(names(49, 1, 0)).containsExactly("4: [a]");
    assertThat(names(51, 1, 0)).containsExactly("4: [b]");
  }

  @Test
  void aNamedRobotThatFallsSilentKeepsItsTripForAsLongAsItCounts() {
    names(0, 2, 0);
    ready.remove("a");
    missing.add("a");
    assertThat(names(7, 0, 0)).isEmpty();
    assertThat(names(8, 2, 0)).containsExactly("4: [b]");
    missing.clear();
    assertThat(names(9, 2, 0)).containsExactly("4: [b, c]");
  }

  @Test
  void moreThanThirtyTwoMovesAreOpenToAll() {
    List<Route> routes = routes(0, 33, 1);
    assertThat(routes).extracting(Route::getOpenTo).containsExactly(3, 0);
    assertThat(routes).extracting(Route::getRobotsCount).containsExactly(0, 1);
    assertThat(routes(0, 32, 0)).extracting(Route::getOpen).containsExactly(false);
  }

  private List<String> names(int seconds, int... moves) {
    return routes(seconds, moves).stream()
        .map(route -> route.getGoal() + ": " + route.getRobotsList())
        .toList();
  }

  private List<Route> routes(int seconds, int... moves) {
    List<Route> wanted =
        IntStream.range(0, moves.length)
            .filter(k -> moves[k] > 0)
            .mapToObj(k -> Route.newBuilder().setGoal(GOALS[k]).setMoves(moves[k]).build())
            .toList();
    return movers.name(seconds * SECOND, wanted, 0.5, "counter");
  }
}
