package dev.roost.harness.emulate;

import dev.roost.RunException;
import dev.roost.core.step.RobotMemory;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.FaultInjector;
import dev.roost.harness.fault.FaultTarget;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What each fault that {@link EmulationPlan} admits does to an emulated swarm. For the run's thread
 * only.
 */
final class LiveFaults implements FaultTarget<LocalRobots.Member>, AutoCloseable {
  private record Step(double atSeconds, int order, Runnable action) {}

  private final Brokers brokers;
  private final ProcessShare part;
  private final LocalRobots localRobots;
  private final GroundTruthFeed truth;
  private final RobotMemory orders;
  private final UserMessages userMessages;
  private final SplittableRandom random;
  private final Queue<Step> steps =
      new PriorityQueue<>(
          Comparator.comparingDouble(Step::atSeconds).thenComparingInt(Step::order));

  /** Runs what takes seconds, one piece after another, while the run's clock goes on. */
  private final ExecutorService background = Executors.newSingleThreadExecutor();

  private CompletableFuture<?> backlog = CompletableFuture.completedFuture(true);
  private final List<Consumer<Operator>> waitingOrders = new ArrayList<>();
  private int scheduled;
  private int nextRobot;
  private int brokerOutages;
  private int pauses;
  private double seconds;

  LiveFaults(
      Brokers brokers,
      ProcessShare part,
      LocalRobots localRobots,
      GroundTruthFeed truth,
      RobotMemory orders,
      long seed,
      UserMessages userMessages) {
    this.userMessages = userMessages;
    this.brokers = brokers;
    this.part = part;
    this.localRobots = localRobots;
    this.truth = truth;
    this.orders = orders;
    random = new SplittableRandom(seed);
    nextRobot = brokers.mission().robots();
  }

  void schedule(Scenario scenario, RunObserver observer) {
    new FaultInjector<>(this, random)
        .schedule(
            scenario,
            words -> {
              observer.fault(seconds, words);
              announce(words);
            });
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

  @Override
  public void at(double atSeconds, Runnable action) {
    steps.add(new Step(atSeconds, scheduled++, action));
  }

  @Override
  public List<LocalRobots.Member> running() {
    return localRobots.running();
  }

  @Override
  public Runnable crash(LocalRobots.Member robot, boolean powerCut) {
    return localRobots.crash(robot);
  }

  @Override
  public void join(Optional<String> site) {
    while (!part.owns(nextRobot)) {
      nextRobot++;
    }
    List<String> sites = brokers.mission().withoutWaypoints().graph().sites();
    String anywhere = sites.get(random.nextInt(sites.size()));
    localRobots.start(ProcessShare.idOf(nextRobot++), site.orElse(anywhere), orders);
  }

  @Override
  public Runnable damageDrive(LocalRobots.Member robot, boolean hangs) {
    return robot.drive().wheels().damage(hangs);
  }

  @Override
  public Runnable stall(LocalRobots.Member robot) {
    return robot.drive().wheels().stall();
  }

  @Override
  public void retarget(double[] weights) {
    announce("new target");
    Mission revised = truth.mission().withTarget(weights);
    order(operator -> operator.deploy(revised));
  }

  @Override
  public Runnable addNoise(Fault.Noise noise) {
    return localRobots.addNoise(noise);
  }

  @Override
  public Runnable cut(LocalRobots.Member robot, Fault.Direction blocked) {
    return robot.radio().cut(blocked);
  }

  @Override
  public Runnable deadSpot(String site) {
    return localRobots.floor().addDeadSpot(site);
  }

  @Override
  public Runnable block(String from, String to) {
    return localRobots.floor().block(from, to);
  }

  @Override
  public Runnable killChargers(String site) {
    return localRobots.floor().killChargers(site);
  }

  @Override
  public Runnable weakenBattery(LocalRobots.Member robot, double lasts) {
    return robot.drive().battery().orElseThrow().weaken(lasts);
  }

  @Override
  public void changeOrders(UnaryOperator<FloorOrders> change) {
    order(
        operator ->
            operator.amend(
                brokers.mission(),
                mission -> mission.toBuilder().orders(change.apply(mission.orders())).build()));
  }

  @Override
  public Runnable pause() {
    if (pauses++ == 0) {
      order(Operator::pause);
    }
    return () -> {
      if (--pauses == 0) {
        order(Operator::resume);
      }
    };
  }

  @Override
  public Runnable inflictVirtually(
      Fault fault, Function<RobotSelection, List<LocalRobots.Member>> select) {
    throw new IllegalStateException("the emulation's plan should have refused " + fault);
  }

  @Override
  public Runnable stopBroker() {
    EmbeddedBroker broker = brokers.embeddedBroker().orElseThrow();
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
  private void order(Consumer<Operator> order) {
    waitingOrders.add(order);
    giveOrders();
  }

  private void giveOrders() {
    if (backlog.isDone() && brokerOutages == 0 && brokers.watch().isConnected()) {
      List<Consumer<Operator>> due = List.copyOf(waitingOrders);
      waitingOrders.clear();
      due.forEach(order -> later(() -> order.accept(brokers.operator())));
    } else {
      at(seconds + 0.5, this::giveOrders);
    }
  }

  private void later(Runnable work) {
    backlog = backlog.thenRunAsync(work, background);
  }

  private void announce(String what) {
    userMessages.status("at %.1f s: %s".formatted(seconds, what));
  }
}
