package dev.roost.core.plan;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.proto.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class NamedMoversTest {
  private static final int[] EDGES = {4, 7};

  private final List<String> ready = new ArrayList<>(List.of("counter", "a", "b", "c"));
  private final NamedMovers movers =
      new NamedMovers(
          new Residents() {
            @Override
            public boolean isReady(String robot) {
              return ready.contains(robot);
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
  void aNamedRobotKeepsItsEdge() {
    assertThat(names(0, 0, 1)).containsExactly("7: [a]");
    assertThat(names(0, 1, 1)).containsExactly("4: [b]", "7: [a]");
  }

  @Test
  void aRobotThatHasLeftOrIsNoLongerWantedLosesItsPlace() {
    names(0, 2, 0);
    ready.remove("a");
    assertThat(movers.review(0, EDGES, 0)).containsExactly(1, 0);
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
  void moreThanThirtyTwoMovesAreOpenToAll() {
    List<Route> routes = movers.routes(0, EDGES, new int[] {33, 32}, "counter");
    assertThat(routes).extracting(Route::getOpen).containsExactly(true, false);
    assertThat(routes).extracting(Route::getRobotsCount).containsExactly(0, 4);
  }

  private List<String> names(int seconds, int... moves) {
    movers.review(seconds * SECOND, EDGES, 0.5);
    return movers.routes(seconds * SECOND, EDGES, moves, "counter").stream()
        .map(route -> route.getEdge() + ": " + route.getRobotsList())
        .toList();
  }
}
