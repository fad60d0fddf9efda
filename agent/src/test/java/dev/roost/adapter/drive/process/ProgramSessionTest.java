package dev.roost.adapter.drive.process;

import static dev.roost.drive.DriveReports.route;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The orders that a program gets only if it asks for them. Quotes are written as apostrophes. */
class ProgramSessionTest {
  private static final Site A = new Site("A", 1, 1);
  private static final Site W = new Site("w", 0, 0).withWaypoint(true).withLevel("L2");
  private static final Site B = new Site("B", 1, 1);
  private static final String W_JSON = "{'name':'w','level':'L2','waypoint':true}";
  private static final String FIRST =
      "'move':1,'from':{'name':'A'},'to':"
          + W_JSON
          + ",'travel_seconds':5.0,'edge':'e7','max_speed':0.4";
  private static final String SECOND =
      "'move':2,'from':" + W_JSON + ",'to':{'name':'B'},'travel_seconds':5.0";

  private final DriveReports reports = new DriveReports();
  private final MoveTracker tracker = new MoveTracker();
  private final ProgramSession session = new ProgramSession(tracker, ProgramTimeouts.DEFAULT, 0);

  @BeforeEach
  void start() {
    List<Edge> edges = List.of(new Edge(0, 1, 5).withId("e7").withMaxSpeed(0.4), new Edge(1, 2, 5));
    tracker.useMission(Mission.builder().sites(List.of(A, W, B)).edges(edges).build());
    tracker.start(reports, "the program");
    assertThat(orders()).containsExactly("{'type':'check'}");
    say("{'type':'health','condition':'ready'}");
    reports.awaitReady();
  }

  @Test
  void programThatAsksForNothingGetsOneEdgeAtATimeAndNothingElse() {
    assertThat(session.takesRoutes()).isFalse();
    tracker.chargeAt(A);
    assertThat(orders()).isEmpty();
    tracker.follow(route(1, A, W, B));
    assertThat(orders()).containsExactly("{'type':'go'," + FIRST + "}");
    say("{'type':'arrived','move':1,'level':{'a key':'of its own'}}");
    assertThat(orders()).containsExactly("{'type':'go'," + SECOND + "}");
  }

  @Test
  void routeIsSentOnceAndAgainWhenItChanges() {
    say("{'type':'hello','takes':['routes','something new']}");
    assertThat(session.takesRoutes()).isTrue();
    tracker.follow(route(1, A, W, B));
    assertThat(orders())
        .containsExactly("{'type':'route','moves':[{" + FIRST + "},{" + SECOND + "}]}");
    say("{'type':'arrived','move':1}");
    assertThat(orders()).isEmpty();

    tracker.follow(route(1, A, W));
    assertThat(orders()).containsExactly("{'type':'route','moves':[]}");
    say("{'type':'arrived','move':2}");
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Located("B"));
  }

  @Test
  void failureDropsTheRestOfTheRoute() {
    say("{'type':'hello','takes':['routes']}");
    tracker.follow(route(1, A, W, B));
    orders();
    say("{'type':'failed','move':1,'reason':'blocked'}");
    reports.expectFailure(1, "blocked");
    assertThat(orders()).containsExactly("{'type':'cancel','move':2}");
  }

  @Test
  void failureIsTakenAtItsWordUnlessItIsOnTheLane() {
    tracker.useMission(DriveReports.narrowLine(A, W, B));
    tracker.follow(route(1, A, W));
    orders();
    say("{'type':'left','move':1}");
    say("{'type':'failed','move':1,'reason':'blocked'}");
    reports.expectFailure(1, "blocked");
    tracker.follow(route(2, A, W));
    orders();
    say("{'type':'failed','move':2,'reason':'blocked','on_lane':true}");
    reports.expectBreakdown(2, "blocked");
    assertThat(reports.departures()).containsExactly(1L);
  }

  @Test
  void chargingStopsBeforeTheNextMove() {
    say("{'type':'hello','takes':['charging','sites']}");
    tracker.chargeAt(A);
    assertThat(orders())
        .containsExactly(
            "{'type':'sites','sites':[{'name':'A'}," + W_JSON + ",{'name':'B'}]}",
            "{'type':'start_charging','site':{'name':'A'}}");
    say("{'type':'charge','level':0.4,'charging':true}");
    say("{'type':'charge','level':41}");
    assertThat(reports.charges()).containsExactly(new Charge(0.4, true));
    tracker.follow(route(1, A, W));
    assertThat(orders()).containsExactly("{'type':'stop_charging'}", "{'type':'go'," + FIRST + "}");
  }

  @Test
  void lastWordOfAStuckProgramStillLocatesTheRobot() {
    tracker.follow(route(1, A, W));
    orders();
    session.end("it is stuck");
    reports.expectBreakdown(1, "stuck");
    say("{'type':'arrived','move':1}");
    say("{'type':'health','condition':'ready'}");
    assertThat(reports.unread()).containsExactly(new Located("w"));
  }

  private void say(String line) {
    session.hear(line.replace('\'', '"'), 0);
  }

  private List<String> orders() {
    return session.orders(0).stream().map(line -> line.replace('"', '\'')).toList();
  }
}
