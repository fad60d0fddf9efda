package dev.roost.console.monitor;

import com.google.gson.annotations.SerializedName;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.operator.BrokerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteAttendance;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The swarm as the page shows it, in the shape of {@code monitor/data.d.ts}. Null means unknown.
 *
 * @param time in seconds since 1970
 * @param conditions how many robots are in each, by its words
 * @param lowestCharge in percent, of the robots that report theirs
 * @param counts by site, from the censuses; so these are the counts that the robots act on
 * @param there the part of each count that has arrived
 * @param coming the part that is on its way
 * @param inPlace the robots that have arrived, up to each site's target
 * @param driving the travelling robots that neither wait nor are paused
 * @param clock the monitor's own wall clock, in seconds since 1970, by which orders expire
 */
record Frame(
    double time,
    Status status,
    boolean paused,
    boolean settled,
    List<@Nullable Integer> counts,
    List<@Nullable Integer> targets,
    @Nullable Integer misplaced,
    @Nullable Integer travelling,
    List<RecentActivity.Flow> flows,
    Robots robots,
    long moves,
    @Nullable Double censusAgeSeconds,
    List<BrokerState> brokers,
    double messagesPerSecond,
    List<String> warnings,
    FloorState floor,
    List<Concern> concerns,
    Map<String, Long> conditions,
    @Nullable Integer lowestCharge,
    List<RobotMarks.Mark> marks,
    List<@Nullable Integer> there,
    List<@Nullable Integer> coming,
    @Nullable Integer inPlace,
    @Nullable Integer driving,
    int silentHolders,
    double clock) {

  /** The first that applies. */
  enum Status {
    @SerializedName("offline")
    OFFLINE,
    @SerializedName("silent")
    SILENT,
    @SerializedName("paused")
    PAUSED,
    @SerializedName("unknown")
    UNKNOWN,
    /** Nobody moves although robots are misplaced, and something is in their way. */
    @SerializedName("held")
    HELD,
    @SerializedName("moving")
    MOVING,
    @SerializedName("settled")
    SETTLED
  }

  record Robots(long inService, long outOfService, long lost, long alerting) {
    static Robots of(SwarmState state) {
      return new Robots(
          present(state, RobotState::isCounted),
          present(state, robot -> !robot.isCounted()),
          state.robots().stream().filter(robot -> !robot.isPresent()).count(),
          present(state, robot -> robot.presence().getAlertsCount() > 0));
    }

    private static long present(SwarmState state, Predicate<RobotState> test) {
      return state.robots().stream().filter(RobotState::isPresent).filter(test).count();
    }
  }

  static Frame of(
      double time, SwarmState state, Mission mission, RecentActivity activity, RobotMarks marks) {
    Optional<String> mismatch = MissionMismatch.about(mission, state);
    List<@Nullable Integer> counts = new ArrayList<>();
    List<@Nullable Integer> there = new ArrayList<>();
    List<@Nullable Integer> coming = new ArrayList<>();
    Map<String, SiteAttendance> attendance = SiteAttendance.all(state);
    for (Site site : mission.sites()) {
      SiteAttendance split = site.waypoint() ? SiteAttendance.NOBODY : attendance.get(site.name());
      there.add(split == null ? null : split.there());
      coming.add(split == null ? null : split.coming());
      counts.add(state.count(site).isPresent() ? state.count(site).getAsInt() : null);
    }
    List<@Nullable Integer> targets =
        mismatch.isEmpty() && state.swarmSize() > 0
            ? Arrays.stream(state.targetCounts(mission, state.swarmSize())).boxed().toList()
            : Collections.nCopies(counts.size(), null);
    int travelling = state.travelling().size();
    Integer misplaced = sum(counts, targets, (count, target) -> Math.max(0, count - target));
    boolean settled =
        misplaced != null
            && counts.equals(targets)
            && state.travelling().stream().noneMatch(RobotState::isCounted);
    FloorState floor = FloorState.of(state, mission, mismatch.isEmpty());
    int driving = (int) state.travelling().stream().filter(RobotState::isDriving).count();
    boolean held = floor.hasObstacles() && driving == 0;
    return new Frame(
        time,
        status(state, misplaced != null || travelling > 0, settled, held),
        state.paused(),
        settled,
        counts,
        targets,
        misplaced,
        state.isAlive() ? travelling : null,
        activity.flows(),
        Robots.of(state),
        activity.moves(),
        censusAgeSeconds(state, mission),
        state.brokers(),
        activity.messagesPerSecond(),
        warnings(state, mismatch),
        floor,
        Concerns.of(state, mission, floor),
        state.robots().stream()
            .map(RobotCondition.within(state, mission))
            .collect(
                Collectors.groupingBy(RobotCondition::words, TreeMap::new, Collectors.counting())),
        state.present().stream()
            .flatMapToInt(robot -> robot.charge().stream())
            .boxed()
            .min(Integer::compare)
            .orElse(null),
        marks.look(time, state, mission, floor),
        there,
        coming,
        sum(there, targets, Math::min),
        state.isAlive() ? driving : null,
        new Holders(state, mission).size() + state.ledger().unnamed(),
        System.currentTimeMillis() / 1000.0);
  }

  private static Status status(SwarmState state, boolean evident, boolean settled, boolean held) {
    if (state.brokers().stream().noneMatch(BrokerState::connected)) {
      return Status.OFFLINE;
    } else if (!state.isAlive()) {
      return Status.SILENT;
    } else if (state.paused()) {
      return Status.PAUSED;
    } else if (!evident) {
      return Status.UNKNOWN;
    } else if (settled) {
      return Status.SETTLED;
    }
    return held ? Status.HELD : Status.MOVING;
  }

  /** Over the sites, of a term that takes a count and a target. Null if any of those is unknown. */
  private static @Nullable Integer sum(
      List<@Nullable Integer> counts, List<@Nullable Integer> targets, IntBinaryOperator term) {
    int sum = 0;
    for (int site = 0; site < counts.size(); site++) {
      Integer count = counts.get(site);
      Integer target = targets.get(site);
      if (count == null || target == null) {
        return null;
      }
      sum += term.applyAsInt(count, target);
    }
    return sum;
  }

  private static @Nullable Double censusAgeSeconds(SwarmState state, Mission mission) {
    OptionalDouble mean =
        mission.graph().sites().stream()
            .map(state.sites()::get)
            .filter(Objects::nonNull)
            .mapToDouble(SiteState::ageSeconds)
            .average();
    return mean.isPresent() ? mean.getAsDouble() : null;
  }

  private static List<String> warnings(SwarmState state, Optional<String> mismatch) {
    List<String> warnings = new ArrayList<>();
    for (BrokerState broker : state.brokers()) {
      if (!broker.problem().isEmpty()) {
        warnings.add("A broker is out of reach: " + broker.problem() + ".");
      }
    }
    mismatch.ifPresent(warnings::add);
    return warnings;
  }
}
