package dev.roost.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Failed;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.testkit.ChildProcess;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stands in for the agent: takes a drive's events, and checks them one by one, in order. */
public final class DriveReports implements Consumer<DriveEvent> {
  /** Longer than any test waits. */
  public static final double FOR_EVER = 3600;

  private final BlockingQueue<DriveEvent> events = new LinkedBlockingQueue<>();
  private final List<Charge> charges = new CopyOnWriteArrayList<>();
  private final List<Long> departures = new CopyOnWriteArrayList<>();

  /** A mission whose places are joined in a line, by edges that each hold one robot. */
  public static Mission narrowLine(Site... places) {
    List<Edge> edges =
        IntStream.range(1, places.length)
            .mapToObj(i -> new Edge(i - 1, i, 5).withCapacity(1, true))
            .flatMap(edge -> Stream.of(edge, edge.reversed()))
            .toList();
    return Mission.builder().sites(List.of(places)).edges(edges).build();
  }

  public static Move move(long number, String from, String to, double seconds) {
    return new Move(number, new Site(from, 1, 1), new Site(to, 1, 1), seconds);
  }

  public static Site site(String name, double x, double y) {
    return new Site(name, 1, 1, new Site.Position(x, y), null);
  }

  /** The moves along these places, numbered from the first number on. */
  public static List<Move> route(long firstNumber, Site... places) {
    return IntStream.range(1, places.length)
        .mapToObj(i -> new Move(firstNumber + i - 1, places[i - 1], places[i], 5))
        .toList();
  }

  @Override
  public void accept(DriveEvent event) {
    if (event instanceof Charge charge) {
      charges.add(charge);
    } else if (event instanceof DriveEvent.Left left) {
      departures.add(left.move());
    } else {
      events.add(event);
    }
  }

  /** Readings of the battery come at any time, so they are kept apart from the other reports. */
  public List<Charge> charges() {
    return List.copyOf(charges);
  }

  public void awaitCharge(Predicate<Charge> wanted) {
    until(() -> !charges.isEmpty() && wanted.test(charges.get(charges.size() - 1)));
  }

  /** The moves whose origin was left. A short move may end before its drive sees that. */
  public List<Long> departures() {
    return List.copyOf(departures);
  }

  public void awaitDeparture(long move) {
    until(() -> departures.contains(move));
  }

  private static void until(Callable<Boolean> condition) {
    await()
        .dontCatchUncaughtExceptions()
        .pollInterval(Duration.ofMillis(10))
        .atMost(ChildProcess.PATIENCE)
        .until(condition);
  }

  public List<DriveEvent> unread() {
    return List.copyOf(events);
  }

  public DriveEvent next() {
    try {
      DriveEvent event = events.poll(ChildProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(event).as("the drive's next report").isNotNull();
      return event;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public void expect(DriveEvent event) {
    assertThat(next()).isEqualTo(event);
  }

  /** Expects a drive to say that it is broken, and then to fail its move for that reason. */
  public void expectBreakdown(long move, String reason) {
    awaitHealth(Condition.BROKEN, reason);
    expectFailure(move, reason);
  }

  public void expectFailure(long move, String reason) {
    assertThat(next())
        .isInstanceOfSatisfying(
            Failed.class,
            failed -> {
              assertThat(failed.move()).isEqualTo(move);
              assertThat(failed.reason()).contains(reason);
            });
  }

  /** Passes over reports of a broken drive, which may give several causes on its way here. */
  public void awaitHealth(Condition condition, String detail) {
    while (true) {
      DriveEvent event = next();
      assertThat(event).isInstanceOf(Health.class);
      Health health = (Health) event;
      if (health.condition() == condition && health.detail().contains(detail)) {
        return;
      }
      assertThat(health.condition()).as("%s", health).isEqualTo(Condition.BROKEN);
    }
  }

  /** Passes over reports of a broken drive, but not over one that says it is fit. */
  public void awaitLocation(String site) {
    DriveEvent event = next();
    while (event instanceof Health health && health.condition() == Condition.BROKEN) {
      event = next();
    }
    assertThat(event).isEqualTo(new DriveEvent.Located(site));
  }

  public void awaitReady() {
    awaitHealth(Condition.READY, "");
  }
}
