package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.consensus.LedgerDraft;
import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.mission.Mission;
import dev.roost.proto.Holding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** All robots' holdings as the keeper would have them, and the rounds in which it decides that. */
public final class TrafficDraft implements LedgerDraft {
  private static final long BUSY_REVIEW = 200 * MILLISECOND;

  /**
   * Room that is given up is saved with the next grant, if one comes this soon. That spares a
   * write.
   */
  private static final long LONGEST_UNSAVED_RELEASE = 2 * SECOND;

  private final AgentContext context;
  private final ClaimReader reader;
  private final Map<String, Traveller> robots = new TreeMap<>();
  private long wroteMinorAt;
  private int graphFingerprint;
  private long revision;
  private long saveBy = NEVER;

  public TrafficDraft(long now, AgentContext context, ClaimReader reader) {
    this.context = context;
    this.reader = reader;
    wroteMinorAt = now;
    revision = context.orders().getRevision();
    graphFingerprint = context.loaded().graphFingerprint();
  }

  /**
   * Whether the operator has said that the robot is off the floor, and it has not been heard since.
   */
  public static boolean isTakenAway(Holding holding, Mission mission) {
    return mission.orders().takenAway().getOrDefault(holding.getRobot(), 0L)
        > holding.getTakenAway();
  }

  @Override
  public void add(long now, Holding entry) {
    robots.put(entry.getRobot(), new Traveller(now, entry));
  }

  @Override
  public void presumeOutOfDate(String robot) {
    traveller(robot).presumeAnywhere();
  }

  @Override
  public Holding entryOf(String robot) {
    return traveller(robot).holding();
  }

  @Override
  public void hear(long now, String robot, Holding claimed) {
    traveller(robot).hear(now, claimed, context.loaded().mission(), reader);
  }

  @Override
  public boolean needsAnswer(Holding written, Holding claimed) {
    return HoldingChanges.needsAnswer(written, claimed);
  }

  @Override
  public void ended(String robot) {
    traveller(robot).change(own -> own.setFixed(true));
  }

  @Override
  public void markLost(String robot) {
    traveller(robot).change(own -> own.setLost(true));
  }

  /** A lost robot's body is still there, so it keeps its places until it is taken away. */
  @Override
  public boolean forget(String robot) {
    Mission mission = context.loaded().mission();
    Holding holding = entryOf(robot);
    return (!holdsAnything(holding, mission) || isTakenAway(holding, mission))
        && robots.remove(robot) != null;
  }

  /** One that had set out may come back believing that it is at its stand, so that counts too. */
  public static boolean holdsAnything(Holding holding, Mission mission) {

    return holding.getCharger()
        || holding.getPassageCount() > 0
        || !Footprint.limitsAlong(HeldWay.of(holding).places(), mission).isEmpty();
  }

  @Override
  public Review review(long now, Function<String, Holding> written) {
    Mission mission = context.loaded().mission();
    List<Traveller> all = List.copyOf(robots.values());
    if (graphFingerprint != context.loaded().graphFingerprint()) {
      graphFingerprint = context.loaded().graphFingerprint();
      all.forEach(Traveller::dropRoute);
    }
    ChargerGrants.run(now, mission, all);
    boolean busy = !mission.capacities().isEmpty() && TrafficRound.run(now, context, all);
    all.forEach(robot -> Passages.renew(now, robot, mission));
    List<String> toWrite = toWrite(now, written);
    return new Review(
        toWrite,
        mustLast(now, toWrite, written),
        Math.min(saveBy, busy ? now + BUSY_REVIEW : NEVER));
  }

  private boolean mustLast(long now, List<String> toWrite, Function<String, Holding> written) {
    Mission mission = context.loaded().mission();
    // Under other capacities, places matter that nobody has had to save.
    boolean save = now >= saveBy || revision != context.orders().getRevision();
    revision = context.orders().getRevision();
    for (String robot : toWrite) {
      save = save || Passages.takesMore(written.apply(robot), entryOf(robot), mission);
      if (!save && Passages.takesLess(written.apply(robot), entryOf(robot), mission)) {
        saveBy = Math.min(saveBy, now + LONGEST_UNSAVED_RELEASE);
      }
    }
    saveBy = save ? NEVER : saveBy;
    return save;
  }

  private List<String> toWrite(long now, Function<String, Holding> ledger) {
    Mission mission = context.loaded().mission();
    boolean minorToo = now - wroteMinorAt >= HoldingChanges.minorWait(mission);
    wroteMinorAt = minorToo ? now : wroteMinorAt;
    List<String> changed = new ArrayList<>();
    robots.forEach(
        (id, robot) -> {
          Holding written = ledger.apply(id);
          if (!robot.holding().equals(written)
              && (minorToo || HoldingChanges.isMajor(written, robot, mission))) {
            changed.add(id);
          }
        });
    return changed;
  }

  private Traveller traveller(String robot) {
    return Objects.requireNonNull(robots.get(robot));
  }

  @Override
  public void sync(SnapshotCodec state) {
    state.sync(robots, robot -> new Traveller(0, Holding.getDefaultInstance()), Traveller::sync);
    wroteMinorAt = state.sync(wroteMinorAt);
    graphFingerprint = state.sync(graphFingerprint);
    revision = state.sync(revision);
    saveBy = state.sync(saveBy);
  }
}
