package dev.roost.core.ledger;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.traffic.Footprint;
import dev.roost.core.traffic.Traveller;
import dev.roost.mission.Mission;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The robots that the keeper knows: which are heard, which are lost, and which vote. */
final class Members {
  /** A whole ledger must fit in one message. */
  static final int MOST = 5000;

  /** Each voter answers every change. With this many, losing a third of a swarm rarely matters. */
  private static final int MOST_VOTERS = 31;

  /** Another boot that speaks sooner after the last may be a second robot with the same id. */
  private static final long QUIET_BEFORE_A_NEW_BOOT = 3 * SECOND;

  private final AgentContext context;
  private final Map<String, Member> members = new TreeMap<>();

  /** What the keeper knows of one robot beyond its place in the traffic. */
  static final class Member {
    final Traveller traveller;

    /** The serial at which its holding was last written. */
    long writtenAt;

    /** Of its last claim to this keeper; 0 before the first. */
    private long sequence;

    private long copiedSerial;
    private long lostAt;

    private Member(long now, long lostAt, Holding holding) {
      traveller = new Traveller(now, holding);
      this.lostAt = lostAt;
    }

    private void sync(SnapshotCodec state) {
      traveller.sync(state);
      writtenAt = state.sync(writtenAt);
      sequence = state.sync(sequence);
      copiedSerial = state.sync(copiedSerial);
      lostAt = state.sync(lostAt);
    }
  }

  Members(long now, AgentContext context, Collection<Holding> inherited) {
    this.context = context;
    inherited.forEach(holding -> members.put(holding.getRobot(), newMember(now, holding)));
  }

  private Member newMember(long now, Holding holding) {
    return new Member(now, now + context.loaded().lostAfter(), holding);
  }

  Collection<Member> all() {
    return members.values();
  }

  List<Traveller> travellers() {
    return members.values().stream().map(member -> member.traveller).toList();
  }

  /** Returns whether the claim was taken. */
  boolean hear(long now, String robot, Claim claim, long copiedSerial) {
    Holding claimed = claim.getHolding();
    if (members.size() < MOST) {
      members.computeIfAbsent(
          robot, id -> newMember(now, Holding.newBuilder().setRobot(id).build()));
    }
    Member member = members.get(robot);
    if (member == null
        || (claimed.getBoot() == member.traveller.holding().getBoot()
            ? claim.getSequence() <= member.sequence
            : member.sequence > 0 && now - member.traveller.heardAt() < QUIET_BEFORE_A_NEW_BOOT)) {
      return false;
    }
    member.sequence = claim.getSequence();
    member.copiedSerial = copiedSerial;
    member.lostAt = now + context.loaded().lostAfter();
    member.traveller.hear(now, claimed);
    return true;
  }

  void hear(long now, String robot, Goodbye goodbye) {
    Member member = members.get(robot);
    if (member != null
        && member.traveller.holding().getBoot() == goodbye.getBoot()
        && now - member.traveller.heardAt() < Timing.PROMPT_WILL) {
      member.lostAt = now + (goodbye.getStopping() ? 0 : Timing.TIME_TO_RECONNECT);
      member.traveller.change(own -> own.setFixed(true));
    }
  }

  /** The boot with which the robot has confirmed this serial, or 0. */
  long copied(String robot, long serial) {
    Member member = members.get(robot);
    return member != null && member.copiedSerial >= serial
        ? member.traveller.holding().getBoot()
        : 0;
  }

  /** The boot with which the robot is heard, or 0. */
  long heard(long now, String robot) {
    Member member = members.get(robot);
    return member != null && isHeard(now, member) ? member.traveller.holding().getBoot() : 0;
  }

  private static boolean isHeard(long now, Member member) {
    return member.sequence > 0 && !member.traveller.isSilent(now);
  }

  /**
   * Marks the robots that are lost, and forgets those that hold nothing or have been taken away. A
   * lost robot's body is still there, so it keeps its places. Returns whether any was forgotten.
   */
  boolean sweep(long now) {
    Mission mission = context.loaded().mission();
    for (Member member : members.values()) {
      Traveller robot = member.traveller;
      if (!robot.holding().getLost()
          && (now >= member.lostAt
              || (robot.isSilent(now) && Quorum.isTakenAway(robot.holding(), mission)))) {
        robot.change(own -> own.setLost(true));
      }
    }
    return members.values().removeIf(member -> canBeForgotten(member.traveller.holding(), mission));
  }

  /** One that had set out may come back believing that it is at its origin, so that counts too. */
  private static boolean canBeForgotten(Holding holding, Mission mission) {
    return holding.getLost()
        && !Quorum.votes(holding)
        && (Quorum.isTakenAway(holding, mission)
            || (!holding.getCharger()
                && Footprint.of(holding.toBuilder().clearSetOut().build(), mission)
                    .limits()
                    .isEmpty()));
  }

  /**
   * Takes one step towards voters that are all heard. The new voters first serve beside the former
   * ones, so that no two majorities can miss each other. The last step must have been agreed.
   */
  void renewVoters(long now) {
    List<Traveller> all = travellers();
    if (all.stream()
        .anyMatch(robot -> robot.holding().getVoter() != robot.holding().getFormerVoter())) {
      all.stream()
          .filter(robot -> Quorum.votes(robot.holding()))
          .forEach(robot -> robot.change(own -> own.setFormerVoter(own.getVoter())));
      return;
    }
    List<Traveller> heard =
        members.values().stream()
            .filter(member -> isHeard(now, member))
            .map(member -> member.traveller)
            .sorted(
                Comparator.comparing(
                        (Traveller robot) -> robot.holding().getBoot() != context.boot())
                    .thenComparing(
                        robot -> robot.holding().getVoter() != robot.holding().getBoot()))
            .toList();
    // An even voter more would raise the majority, but not the losses that it survives.
    List<Traveller> voters =
        heard.subList(0, Math.min(MOST_VOTERS, Math.max(0, (heard.size() - 1) | 1)));
    for (Traveller robot : all) {
      long voter = voters.contains(robot) ? robot.holding().getBoot() : 0;
      if (voter != robot.holding().getVoter()) {
        robot.change(own -> own.setVoter(voter));
      }
    }
  }

  void sync(SnapshotCodec state) {
    state.sync(members, robot -> newMember(0, Holding.getDefaultInstance()), Member::sync);
  }
}
