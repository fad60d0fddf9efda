package dev.roost.harness.emulate;

import dev.roost.RunException;
import dev.roost.core.Memory;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Pick;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.mission.Mission;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Inflicts the faults that {@link Script} admits, and heals them. For the run's thread only. */
final class Saboteur implements AutoCloseable {
  private record Step(double atSeconds, int order, Runnable action) {}

  private final Venue venue;
  private final Part part;
  private final Crew crew;
  private final Truth truth;
  private final Memory orders;
  private final SplittableRandom random;
  private final Queue<Step> steps =
      new PriorityQueue<>(
          Comparator.comparingDouble(Step::atSeconds).thenComparingInt(Step::order));

  /** Runs what takes seconds, one piece after another, while the run's clock goes on. */
  private final ExecutorService background = Executors.newSingleThreadExecutor();

  private CompletableFuture<?> backlog = CompletableFuture.completedFuture(true);
  private int scheduled;
  private int nextRobot;
  private int brokerOutages;
  private double seconds;

  Saboteur(Venue venue, Part part, Crew crew, Truth truth, Memory orders, long seed) {
    this.venue = venue;
    this.part = part;
    this.crew = crew;
    this.truth = truth;
    this.orders = orders;
    random = new SplittableRandom(seed);
    nextRobot = venue.mission().robots();
  }

  void schedule(Scenario scenario, RunObserver observer, Notices notices) {
    for (Scenario.Episode episode : scenario.episodes()) {
      at(
          episode.atSeconds(),
          () -> {
            // The tally tells of a new target itself, once the robots have it.
            if (!(episode.fault() instanceof Fault.Retarget)) {
              observer.fault(seconds, episode.describe());
            }
            notices.status("at %.1f s: %s".formatted(seconds, episode.describe()));
            at(episode.atSeconds() + episode.forSeconds(), inflict(episode.fault()));
          });
    }
  }

  /** Does all that is due by this mission time. */
  void advance(double nowSeconds) {
    seconds = nowSeconds;
    while (!steps.isEmpty() && steps.element().atSeconds() <= seconds) {
      steps.remove().action().run();
    }
    if (backlog.isCompletedExceptionally()) {
      try {
        backlog.join();
      } catch (CompletionException e) {
        throw new RunException("a scripted fault failed: " + e.getCause(), e);
      }
    }
  }

  boolean isDone() {
    return steps.isEmpty() && backlog.isDone();
  }

  @Override
  public void close() {
    background.shutdownNow();
  }

  private void at(double atSeconds, Runnable action) {
    steps.add(new Step(atSeconds, scheduled++, action));
  }

  /** Returns what heals it. */
  private Runnable inflict(Fault fault) {
    if (fault instanceof Fault.Crash crash) {
      crash.robots().from(crew.running(), random).forEach(crew::crash);
    } else if (fault instanceof Fault.Restart restart) {
      return each(restart.robots(), crew::crash);
    } else if (fault instanceof Fault.Join join) {
      join(join);
    } else if (fault instanceof Fault.BadDrive bad) {
      return each(bad.robots(), member -> member.drive().damage(bad.hangs()));
    } else if (fault instanceof Fault.BrokerRestart) {
      return stopBroker(venue.embeddedBroker().orElseThrow());
    } else if (fault instanceof Fault.Retarget retarget) {
      deploy(truth.mission().withTarget(retarget.weights().stream().mapToDouble(w -> w).toArray()));
    }
    return () -> {};
  }

  private Runnable each(Pick robots, Function<Crew.Member, Runnable> harm) {
    List<Runnable> cures = robots.from(crew.running(), random).stream().map(harm).toList();
    return () -> cures.forEach(Runnable::run);
  }

  private void join(Fault.Join join) {
    List<String> sites = venue.mission().graph().sites();
    for (int joined = 0; joined < join.robots(); nextRobot++) {
      if (part.owns(nextRobot)) {
        String site = join.site().orElse(sites.get(random.nextInt(sites.size())));
        crew.start(Part.idOf(nextRobot), site, orders);
        joined++;
      }
    }
  }

  private Runnable stopBroker(EmbeddedBroker broker) {
    if (brokerOutages++ == 0) {
      later(broker::stop);
    }
    return () -> {
      if (--brokerOutages == 0) {
        later(broker::restart);
      }
    };
  }

  /** Like an operator, it waits for a broker that is down. */
  private void deploy(Mission revised) {
    boolean reachable = backlog.isDone() && brokerOutages == 0 && venue.watch().isConnected();
    if (reachable) {
      later(() -> venue.operator().deploy(revised));
    } else {
      at(seconds + 0.5, () -> deploy(revised));
    }
  }

  private void later(Runnable work) {
    backlog = backlog.thenRunAsync(work, background);
  }
}
