package dev.roost.console.logs.replay;

import static java.util.Locale.ROOT;

import dev.roost.proto.Census;
import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Route;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks out for one move during a replay, and says in words why the robot made it. */
public final class MoveExplanation implements Replay.Listener {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private final String robot;
  private final long move;
  private final Map<String, Census> plansBySite = new HashMap<>();
  private @Nullable Decision decision;
  private @Nullable String outcome;
  private long tripBegan;
  private long decidedNanos;
  private boolean confirmed;

  public MoveExplanation(String robot, long move) {
    this.robot = robot;
    this.move = move;
  }

  @Override
  public void saw(long nanos, Step step, boolean confirmed) {
    if (decision != null && outcome == null) {
      outcome = outcomeIn(step, seconds((double) (nanos - decidedNanos) / 1e9));
    }
    Census census = step.getReceived().getEnvelope().getCensus();
    if (decision == null && census.getRoutesCount() > 0) {
      plansBySite.put(step.getReceived().getTopic().getSite(), census);
    }
    for (Action action : step.getActionsList()) {
      if (decision == null && action.hasDecision() && beginsTrip(action.getDecision())) {
        tripBegan = action.getDecision().getMove();
      }
      if (action.hasDecision() && action.getDecision().getMove() == move) {
        decision = action.getDecision();
        decidedNanos = nanos;
        this.confirmed = confirmed;
      }
    }
  }

  private static boolean beginsTrip(Decision made) {
    return !made.getOnward() || made.getMakesWay() || made.getDuty() != Duty.DUTY_WORK;
  }

  /** Empty if the series has no such move. */
  public Optional<String> text() {
    return Optional.ofNullable(decision).map(this::tell);
  }

  private String tell(Decision made) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            ROOT,
            "Move %d of robot %s: from %s to %s, at %.2f s of mission time (%s in its log).",
            move,
            robot,
            made.getOrigin(),
            made.getDestination()
                + (made.getGoal().isEmpty() ? "" : " on the way to " + made.getGoal()),
            made.getMissionSeconds(),
            Instant.EPOCH.plusNanos(decidedNanos).truncatedTo(ChronoUnit.MILLIS)));
    if (!FloorReasons.errand(made).isEmpty()) {
      lines.addAll(FloorReasons.errand(made));
    } else if (made.getOnward() && made.getMakesWay()) {
      lines.add("It drew no rate for this move.");
    } else if (made.getOnward()) {
      lines.add(
          tripBegan == 0
              ? "It was not at a site, so it made for one, and drew no rate."
              : "It went on with the trip that move " + tripBegan + " began, and drew no rate.");
    } else {
      tellWhy(made, lines);
    }
    lines.addAll(FloorReasons.traffic(made, seconds(made.getWaitedSeconds())));
    lines.add(outcome == null ? "The log does not tell how the move ended." : outcome);
    lines.add(
        confirmed
            ? "Replay makes the same decision, bit for bit."
            : "This is what the log says; replay did not confirm it.");
    return String.join("\n", lines);
  }

  private void tellWhy(Decision made, List<String> lines) {
    double total = made.getOptionsList().stream().mapToDouble(Decision.Option::getRate).sum();
    lines.add(
        "It took the swarm to be %s, and news of a move to take %s. It had heard that:"
            .formatted(robots(made.getSwarmSize()), seconds(made.getLagSeconds())));
    made.getReadingsList().forEach(reading -> lines.add("  " + tell(reading)));
    plan(made).ifPresent(lines::add);
    lines.add(
        "From this, the %s law of revision %s gave it these rates:"
            .formatted(made.getLaw(), made.getRevision()));
    made.getOptionsList().forEach(option -> lines.add("  " + tell(option, total)));
    lines.add(
        "It left when its total rate, summed over time, reached its random draw of %s."
            .formatted(number(made.getDraw())));
  }

  /** Under the settle law, this is why a robot may leave a site that has no surplus. */
  private Optional<String> plan(Decision made) {
    Census census = plansBySite.get(made.getOrigin());
    if (census == null
        || made.getReadingsCount() == 0
        || census.getVersion() != made.getReadings(0).getVersion()) {
      return Optional.empty();
    }
    List<Route> routes = census.getRoutesList();
    boolean named = routes.stream().anyMatch(route -> route.getRobotsList().contains(robot));
    return Optional.of(
        "  On the way to the target, %s's counter wanted %s to leave, and %s."
            .formatted(
                made.getOrigin(),
                robots(routes.stream().mapToInt(Route::getMoves).sum()),
                named ? "named this one" : "left that open to all"));
  }

  private static String tell(Decision.Reading reading) {
    int surplus = reading.getCount() - reading.getTarget();
    String balance =
        surplus == 0 ? "on target" : Math.abs(surplus) + (surplus > 0 ? " too many" : " too few");
    return "%s held %s for a target of %s (%s), by %s's census of %s before."
        .formatted(
            reading.getSite(),
            robots(reading.getCount()),
            reading.getTarget(),
            balance,
            reading.getCounter(),
            seconds(reading.getAgeSeconds()));
  }

  private static String tell(Decision.Option option, double total) {
    String chance = option.getRate() > 0 ? number(100 * option.getRate() / total) + "%" : "no";
    return "to %s, %s a second (%s chance of being chosen)"
        .formatted(option.getDestination(), number(option.getRate()), chance);
  }

  private @Nullable String outcomeIn(Step step, String elapsed) {
    if (step.getArrived() == move) {
      return "It arrived after " + elapsed + ".";
    } else if (step.getFailed().getMove() == move) {
      return "The drive gave up after " + elapsed + ": " + step.getFailed().getReason();
    } else if (step.getActionsList().stream().anyMatch(action -> action.getCancel() == move)) {
      return "The move was called off after " + elapsed + ".";
    }
    return null;
  }

  private static String robots(int count) {
    return count + (count == 1 ? " robot" : " robots");
  }

  private static String seconds(double seconds) {
    return number(seconds) + " s";
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, THREE_DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
