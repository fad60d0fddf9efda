package dev.roost.operator;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Presence;
import dev.roost.robot.Robot;
import dev.roost.robot.RobotBuilder;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.TcpProxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders against real robots on a Mosquitto that forgets everything when it restarts. */
@Execution(ExecutionMode.CONCURRENT)
class OperatorTest {
  private static final String TEXT =
      "{name: s, sites: {A: {target: 1}, B: {target: 0}}, links: [[A, B]]}";
  private static final Mission FILE = parse(TEXT);
  private static final Duration DECADE = Duration.ofDays(3650);

  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private final Mosquitto broker = keep(Mosquitto.start());
  @TempDir private Path folder;

  @AfterEach
  void stop() throws Exception {
    while (!open.isEmpty()) {
      open.pop().close();
    }
  }

  @Test
  void laterOrdersBeatThoseThatOnlyASwitchedOffRobotRemembers() {
    Operator earlier = operator(watch(broker)).withClock(clock(Duration.ofMinutes(-1)));
    try (Robot unused = robot(FILE).stateDirectory(folder).start()) {
      awaitRobot(watch(broker), any -> true);
      earlier.pause();
      earlier.resume();
      earlier.deploy(FILE.withTarget(2, 0));
      assertThat(earlier.deploy(FILE.withTarget(3, 0)).taken()).isOne();
    }
    broker.restart();

    SwarmWatch watch = watch(broker);
    operator(watch).pause();
    long revision = operator(watch).deploy(FILE.withTarget(0, 1)).number();
    keep(robot(FILE).stateDirectory(folder).start());

    awaitRobot(
        watch,
        robot -> robot.getOrders().getPaused() && robot.getOrders().getRevision() == revision);
  }

  @Test
  void aWrongClockLocksNoLaterOrderOut() {
    SwarmWatch watch = watchWithRobot(robot(FILE));
    OrderHistory history = OrderHistory.in(folder);
    Operator ahead = operator(watch).withClock(clock(DECADE));
    Operator behind = operator(watch).withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    Operator absurd = operator(watch).withClock(clock(DECADE.multipliedBy(100)));

    long first = ahead.resume().number();
    assertThat(operator(watch).pause()).returns(first + 1, OrderResult::number);
    assertThat(behind.resume()).returns(first + 2, OrderResult::number);
    assertThat(absurd.remembering(history).pause())
        .returns(first + 3, OrderResult::number)
        .returns(1, OrderResult::taken);

    SwarmWatch blank = watch(keep(Mosquitto.start()));
    assertThat(operator(blank).remembering(history).resume().number()).isEqualTo(first + 4);
  }

  @Test
  void aReleaseGivesWayToAPauseThatIsGivenWhileItListens() {
    SwarmWatch known = watchWithRobot(robot(FILE));
    SwarmWatch fresh = watch(broker);
    CompletableFuture<OrderResult> release = inBackground(() -> operator(fresh).resume());
    fresh.await(SwarmState::isAlive, PATIENCE);

    assertThat(operator(known).pause().taken()).isOne();

    assertThatThrownBy(release::join)
        .hasCauseInstanceOf(OrderConflictException.class)
        .hasMessageContaining("another order won: a pause");
    assertThat(watch(broker).survey().paused()).isTrue();
  }

  @Test
  void whenTwoRevisionsCrossTheLoserIsToldAndTheBrokerKeepsTheWinner() {
    SwarmWatch direct = watchWithRobot(robot(FILE));
    TcpProxy proxy = keep(TcpProxy.to(broker.port()));
    SwarmWatch delayed = keep(watch(proxy.url()));
    delayed.survey();
    CountDownLatch prepared = new CountDownLatch(1);

    CompletableFuture<OrderResult> loser =
        inBackground(
            () ->
                operator(delayed)
                    .withClock(clock(Duration.ofMinutes(-1)))
                    .amend(
                        FILE,
                        mission -> {
                          proxy.cut();
                          prepared.countDown();
                          return mission.withTarget(2, 0);
                        }));
    await().atMost(PATIENCE).until(() -> prepared.getCount() == 0);
    long winner = operator(direct).deploy(FILE.withTarget(3, 0)).number();
    proxy.restore();

    assertThatThrownBy(loser::join).hasMessageContaining("another order won: revision " + winner);
    assertThat(watch(broker).survey().revision().orElseThrow().getNumber()).isEqualTo(winner);
  }

  @Test
  void amendmentsBuildOnEachOtherThoughTheBrokerForgets() {
    SwarmWatch watch = watchWithRobot(robot(FILE));
    OrderHistory history = OrderHistory.in(folder);
    UnaryOperator<Mission> addOne = m -> m.withTarget(m.sites().get(0).target() + 1, 0);

    operator(watch).amend(FILE, addOne);
    operator(watch).remembering(history).amend(FILE, addOne);
    broker.restart();
    SwarmWatch later = watch(broker);
    awaitRobot(later, any -> true);

    assertThatThrownBy(() -> operator(later).amend(FILE, addOne))
        .isInstanceOf(OrderConflictException.class)
        .hasMessageContaining("no broker holds any more");
    assertThat(operator(later).remembering(history).amend(FILE, addOne).taken()).isOne();
    assertThat(later.state().mission().orElseThrow().sites().get(0).target()).isEqualTo(4);
  }

  @Test
  void ordersThatAreGivenAtOnceAllTakeEffect() {
    SwarmWatch watch = watchWithRobot(robot(FILE));
    List<String> ids = List.of("a", "b", "c", "d", "e");
    List<Function<Operator, OrderResult>> orders = new ArrayList<>();
    ids.forEach(id -> orders.add(operator -> operator.recall(FILE, List.of(id), "B")));
    // Two that contradict each other must not outbid each other for ever.
    orders.add(operator -> operator.retarget(FILE, List.of(TargetWeight.parse("A=2"))));
    orders.add(operator -> operator.retarget(FILE, List.of(TargetWeight.parse("A=3"))));
    orders.add(operator -> operator.deploy(FILE.toBuilder().robots(7).build()));
    CyclicBarrier together = new CyclicBarrier(orders.size());

    orders.stream()
        .map(
            order -> {
              SwarmWatch own = watch(broker);
              return inBackground(
                  () -> {
                    own.survey();
                    assertThatCode(together::await).doesNotThrowAnyException();
                    return order.apply(operator(own));
                  });
            })
        .toList()
        .forEach(result -> assertThat(result.join().taken()).isOne());

    Mission inForce = watch(broker).survey().mission().orElseThrow();
    assertThat(inForce.orders().recalled()).containsOnlyKeys(ids);
    assertThat(inForce.robots()).isEqualTo(7);
    assertThat(watch.state().mission().orElseThrow().orders()).isEqualTo(inForce.orders());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void anOrderOverASlowLinkLosesNoneThatWasFinishedMeanwhile(int minutesAhead) {
    SwarmWatch direct = watchWithRobot(robot(FILE));
    TcpProxy proxy = keep(TcpProxy.to(broker.port()));
    SwarmWatch delayed = watch(proxy.url());
    keep(delayed).survey();
    Operator slow = operator(delayed).withClock(clock(Duration.ofMinutes(minutesAhead)));
    proxy.cut();
    CompletableFuture<OrderResult> late = inBackground(() -> slow.recall(FILE, List.of("a"), "B"));

    operator(direct).recall(FILE, List.of("b"), "B");
    proxy.restore();

    assertThat(late.join().taken()).isOne();
    assertThat(delayed.state().mission().orElseThrow().orders().recalled())
        .containsOnlyKeys("a", "b");
  }

  @Test
  void anOrderNeverSignsARevisionThatRobotsHaveRefused() throws Exception {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    Path pem =
        Files.writeString(
            folder.resolve("operator.pub"),
            "-----BEGIN PUBLIC KEY-----\n%s\n-----END PUBLIC KEY-----\n"
                .formatted(Base64.getEncoder().encodeToString(keys.getPublic().getEncoded())));
    SwarmWatch watch = watchWithRobot(robot(FILE).operatorKey(pem));
    assertThat(operator(watch).waiting(Duration.ofMillis(1)).deploy(FILE.withTarget(5, 5)).behind())
        .containsExactly("r1");

    Operator signing = new Operator(watch, Optional.of(keys.getPrivate())).waiting(PATIENCE);
    assertThat(signing.close(FILE, "B").taken()).isOne();
    assertThat(watch.state().mission().orElseThrow().sites()).isEqualTo(FILE.sites());
    assertThatThrownBy(() -> operator(watch).open(FILE, "B")).hasMessageContaining("are signed");
  }

  @Test
  void aFileIsAmendedOnlyIfItIsTheRobotsOwn() {
    SwarmWatch watch = watch(broker);
    assertThatThrownBy(() -> operator(watch).amend(FILE, same -> same))
        .hasMessageContaining("no robot was heard");
    keep(robot(FILE).start());
    awaitRobot(watch, any -> true);

    Mission otherLaw = parse(TEXT.replace("name: s", "name: s, law: {type: quadratic}"));
    Mission otherZones =
        parse(
            TEXT.replace("name: s", "name: s, zones: {z: {brokers: '" + broker.url() + "'}}")
                .replace("{target", "{zone: z, target"));
    for (Mission other : List.of(otherLaw, otherZones)) {
      assertThatThrownBy(() -> operator(watch).amend(other, same -> same))
          .isInstanceOf(OrderConflictException.class)
          .hasMessageContaining("this one differs");
    }
    assertThat(watch.state().revision()).isEmpty();
    assertThat(operator(watch).amend(FILE.toBuilder().robots(7).build(), same -> same).warnings())
        .isEmpty();
  }

  @Test
  void aSiteWithABrokenRobotIsDroppedOnlyByForce() {
    Drive broken =
        new Drive() {
          @Override
          public void start(Consumer<DriveEvent> events) {
            events.accept(new DriveEvent.Health(DriveEvent.Condition.BROKEN, "on purpose"));
          }

          @Override
          public void go(Move move) {}
        };
    SwarmWatch watch = watchWithRobot(robot(FILE).drive(broken));
    awaitRobot(watch, Presence::getOutOfService);
    Mission onlyB = parse("{name: s, sites: {B: {target: 1}}}");

    assertThatThrownBy(() -> operator(watch).deploy(onlyB))
        .hasMessageContainingAll("out of service: A", "--force");
    assertThat(operator(watch).deploy(onlyB, /* force= */ true).taken()).isOne();
  }

  @Test
  void aBrokerWithoutRetainedMessagesStillCarriesAPause() {
    Mosquitto forgetful = keep(Mosquitto.startWith("retain_available false\n"));
    SwarmWatch watch = watch(forgetful);
    assertThatThrownBy(operator(watch)::pause).hasMessageContaining("reached nobody");

    keep(robot(FILE).brokers(forgetful.url()).start());
    awaitRobot(watch, any -> true);
    OrderResult pause = operator(watch).pause();

    assertThat(pause.taken()).isOne();
    assertThat(pause.warnings()).singleElement().asString().contains("refuses retained messages");
  }

  private RobotBuilder robot(Mission mission) {
    return Robot.builder(mission, "r1").site("A").brokers(broker.url());
  }

  private SwarmWatch watchWithRobot(RobotBuilder robot) {
    keep(robot.start());
    SwarmWatch watch = watch(broker);
    awaitRobot(watch, any -> true);
    watch.survey();
    return watch;
  }

  private SwarmWatch watch(Mosquitto at) {
    return keep(watch(at.url()));
  }

  private static SwarmWatch watch(String... urls) {
    return SwarmWatch.open("s", BrokerAddress.parseAll(List.of(urls)), Credentials.ANONYMOUS);
  }

  private static Operator operator(SwarmWatch watch) {
    return new Operator(watch, Optional.empty()).waiting(PATIENCE);
  }

  private static void awaitRobot(SwarmWatch watch, Predicate<Presence> condition) {
    Predicate<SwarmState> met =
        state -> state.present().stream().map(RobotState::presence).anyMatch(condition);
    assertThat(watch.await(met, PATIENCE)).matches(met);
  }

  private static CompletableFuture<OrderResult> inBackground(Supplier<OrderResult> order) {
    return CompletableFuture.supplyAsync(order, work -> new Thread(work).start());
  }

  private static Clock clock(Duration offset) {
    return Clock.offset(Clock.systemUTC(), offset);
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }

  private <T extends AutoCloseable> T keep(T resource) {
    open.push(resource);
    return resource;
  }
}
