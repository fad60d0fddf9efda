package dev.roost.console.operate;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.mission.Mission;
import dev.roost.operator.BrokerState;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import dev.roost.operator.SwarmState;
import dev.roost.operator.SwarmWatch;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Gives the swarm one order, and says how many robots took it. */
@SuppressWarnings("NullAway.Init")
abstract class OrderCommand implements Runnable {
  private static final double MAX_WAIT_SECONDS = 3600;

  @Spec private CommandSpec spec;
  @Mixin private SwarmOptions swarm;

  @Option(
      names = "--wait",
      paramLabel = "S",
      description = "How long robots have to take the order. Default: ${DEFAULT-VALUE} seconds.")
  private double waitSeconds;

  OrderCommand() {
    this(Operator.DEFAULT_WAIT);
  }

  OrderCommand(Duration defaultWait) {
    waitSeconds = (double) defaultWait.toSeconds();
  }

  abstract OrderResult issue(Operator operator, Mission mission);

  /** Names the order, to follow "took". */
  String describe(OrderResult result) {
    return "revision " + result.number();
  }

  @Override
  public final void run() {
    if (!(waitSeconds > 0 && waitSeconds <= MAX_WAIT_SECONDS)) {
      throw new InputException("--wait must be above 0 and at most 3600 seconds");
    }
    Mission mission = swarm.mission(err());
    try (SwarmWatch watch = swarm.watch(mission)) {
      Duration wait = Duration.ofNanos((long) Math.ceil(waitSeconds * 1e9));
      OrderResult result = issue(swarm.operator(watch).waiting(wait), mission);
      report(result, mission, watch.state());
    }
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Whether another broker of the same zone is connected. */
  private static boolean hasStandIn(BrokerState lost, Mission mission, SwarmState state) {
    List<BrokerAddress> connected =
        state.brokers().stream()
            .filter(BrokerState::connected)
            .map(broker -> BrokerAddress.parse(broker.url()))
            .toList();
    return mission.zoneBrokers().values().stream()
        .map(BrokerAddress::parseAll)
        .filter(zone -> zone.contains(BrokerAddress.parse(lost.url())))
        .allMatch(zone -> !Collections.disjoint(zone, connected));
  }

  private void report(OrderResult result, Mission mission, SwarmState state) {
    result.warnings().forEach(warning -> err().println("roost: warning: " + warning));
    for (BrokerState broker : state.brokers()) {
      if (!broker.connected()) {
        String loss =
            hasStandIn(broker, mission, state)
                ? "one broker missed the order, which another keeps: "
                : "robots on one broker were not heard: ";
        err().println("roost: warning: " + loss + broker.problem());
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        result.changed()
            ? "%d of %d robots took %s.%n"
            : "Nothing changed: %d of %d robots follow %s.%n",
        result.taken(),
        result.heard(),
        describe(result));
    result.notes().forEach(note -> out.println(RobotText.printable(note)));
    if (result.heard() == 0) {
      err()
          .printf(
              "roost: warning: no robot of the swarm '%s' was heard. The broker keeps the order for them;"
                  + " check with 'roost status' once they are on.%n",
              mission.name());
    }
    if (!result.behind().isEmpty()) {
      throw new RunException(
          "still behind: "
              + RobotText.some(result.behind())
              + ". The order stands, so slow robots will catch up; those that hold an operator's"
              + " key refuse it unless that key signed it (--login or --signing-key)");
    }
  }
}
