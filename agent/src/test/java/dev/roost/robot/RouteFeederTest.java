package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RouteFeederTest {
  private static final List<Move> ROUTE =
      IntStream.range(0, 3)
          .mapToObj(i -> new Move(i + 1, new Site("p" + i, 0, 0), new Site("p" + (i + 1), 0, 0), 1))
          .toList();

  private final List<String> orders = new ArrayList<>();
  private final List<DriveEvent> heard = new ArrayList<>();
  private boolean takesRoutes = true;
  private boolean paused;

  private final RouteFeeder feeder =
      new RouteFeeder(
          new Drive() {
            @Override
            public void start(Consumer<DriveEvent> events) {}

            @Override
            public boolean takesRoutes() {
              return takesRoutes;
            }

            @Override
            public void go(Move move) {
              orders.add("go " + move.number());
            }

            @Override
            public void follow(List<Move> route) {
              orders.add("follow " + route.stream().map(Move::number).toList());
            }
          });

  @Test
  void anOldDriveGetsOneEdgeAtATime() {
    takesRoutes = false;
    feeder.go(ROUTE);
    report(new DriveEvent.Arrived(1));
    feeder.stopAfter(ROUTE.get(1));

    assertThat(orders).containsExactly("go 1", "go 2");
  }

  @Test
  void aRouteIsGivenOnceAndAnArrivalStandsForThoseBeforeIt() {
    feeder.go(ROUTE);
    report(new DriveEvent.Arrived(2));
    report(new DriveEvent.Arrived(2));
    report(new DriveEvent.Failed(3, "blocked"));

    assertThat(orders).containsExactly("follow [1, 2, 3]");
    assertThat(heard)
        .containsExactly(
            new DriveEvent.Arrived(1),
            new DriveEvent.Arrived(2),
            new DriveEvent.Failed(3, "blocked"));
  }

  @Test
  void aRouteThatWasCutShortIsGivenAgainWhenTheTripGoesOn() {
    feeder.go(ROUTE);
    feeder.stopAfter(ROUTE.get(0));
    report(new DriveEvent.Arrived(1));

    assertThat(orders).containsExactly("follow [1, 2, 3]", "follow [1]", "follow [2, 3]");
  }

  @Test
  void aRouteGrowsAsTheRobotIsClearedForMore() {
    feeder.go(ROUTE.subList(0, 1));
    feeder.extend(ROUTE.subList(0, 2));
    report(new DriveEvent.Arrived(1));

    assertThat(orders).containsExactly("follow [1]", "follow [1, 2]", "follow [2, 3]");
  }

  @Test
  void aRobotThatCouldNotStopInTimeIsLocatedWhereItDid() {
    feeder.go(ROUTE);
    feeder.stopAfter(ROUTE.get(0));
    paused = true;
    report(new DriveEvent.Arrived(1));
    report(new DriveEvent.Arrived(2));

    assertThat(heard).containsExactly(new DriveEvent.Arrived(1), new DriveEvent.Located("p2"));
  }

  @Test
  void leavingIsPassedOnAfterTheArrivalsThatItStandsFor() {
    feeder.go(ROUTE);
    report(new DriveEvent.Left(1));
    report(new DriveEvent.Left(2));
    report(new DriveEvent.Left(1));

    assertThat(heard)
        .containsExactly(new DriveEvent.Left(1), new DriveEvent.Arrived(1), new DriveEvent.Left(2));
  }

  @Test
  void anOldStyleDriveMaySayThatItHasLeft() {
    takesRoutes = false;
    feeder.go(ROUTE);
    report(new DriveEvent.Left(1));

    assertThat(heard).containsExactly(new DriveEvent.Left(1));
  }

  @Test
  void theEndOfAShortenedRouteIsNoArrivalForARobotThatDroveThroughIt() {
    feeder.go(ROUTE);
    feeder.stopAfter(ROUTE.get(0));
    report(new DriveEvent.Left(2));
    report(new DriveEvent.Arrived(2));

    assertThat(heard).containsExactly(new DriveEvent.Left(1), new DriveEvent.Located("p2"));
  }

  @Test
  void aWithdrawnMoveThatFailsLeavesTheRobotAtItsOrigin() {
    feeder.go(ROUTE);
    feeder.stopAfter(ROUTE.get(0));
    report(new DriveEvent.Failed(3, "blocked"));

    assertThat(heard).containsExactly(new DriveEvent.Located("p2"));
  }

  @Test
  void aBreakdownOnAWithdrawnMoveFailsTheMoveUnderWay() {
    var broken = new DriveEvent.Health(DriveEvent.Condition.BROKEN, "no wheels");
    feeder.go(ROUTE);
    feeder.stopAfter(ROUTE.get(0));
    report(broken);
    report(new DriveEvent.Failed(2, "no wheels"));

    assertThat(heard).containsExactly(broken, new DriveEvent.Failed(1, "no wheels"));
  }

  @Test
  void aPlaceThatWasPassedAtACancelCountsOnlyIfTheNextEdgeHasNoCapacity() {
    Site[] places =
        IntStream.range(0, 4).mapToObj(i -> new Site("p" + i, 1, 1)).toArray(Site[]::new);
    feeder.useMission(DriveReports.narrowLine(places));
    feeder.go(ROUTE);
    feeder.cancel(ROUTE.get(0));
    report(new DriveEvent.Arrived(1));
    assertThat(heard).isEmpty();

    feeder.useMission(Mission.builder().sites(List.of(places)).build());
    report(new DriveEvent.Arrived(1));
    assertThat(heard).containsExactly(new DriveEvent.Located("p1"));
  }

  /** Plays the agent, which starts the next move on each arrival. */
  private void report(DriveEvent event) {
    feeder.deliver(
        event,
        passed -> {
          heard.add(passed);
          if (passed instanceof DriveEvent.Arrived arrived
              && arrived.move() < ROUTE.size()
              && !paused) {
            feeder.go(ROUTE.subList((int) arrived.move(), ROUTE.size()));
          }
        });
  }
}
