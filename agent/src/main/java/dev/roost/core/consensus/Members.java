package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The robots that the keeper knows: which are heard, which are lost, and which vote. */
final class Members {
  /** A whole ledger must fit in one message. */
  static final int MOST = 5000;

  /** Each voter answers every change. With this many, losing a third of a swarm rarely matters. */
  private static final int MOST_VOTERS = 31;

  /** So any one robot may stay off, even if the fleet was switched off one by one. */
  private static final int LEAST_VOTERS = 3;

  private final long ownBoot;
  private final LedgerSubject subject;
  private final LedgerDraft draft;
  private final Map<String, Member> members = new TreeMap<>();

  Members(long ownBoot, LedgerSubject subject, LedgerDraft draft) {
    this.ownBoot = ownBoot;
    this.subject = subject;
    this.draft = draft;
  }

  void add(long now, Holding entry) {
    draft.add(now, Quorum.withoutVotes(entry));
    members.put(entry.getRobot(), new Member(now, now + subject.lostAfter(), entry, draft));
  }

  /** In the order of their ids. */
  Collection<Member> all() {
    return members.values();
  }

  Member of(String robot) {
    return Objects.requireNonNull(members.get(robot));
  }

  /** Returns whether the claim was taken. */
  boolean hear(long now, String robot, Claim claim, long copiedSerial, long writtenBoot) {
    if (members.size() < MOST && !members.containsKey(robot)) {
      add(now, blank(robot));
    }
    Member member = members.get(robot);
    if (member == null || !member.isNews(now, claim, copiedSerial, writtenBoot)) {
      return false;
    }
    member.hear(now, claim, copiedSerial, subject.lostAfter());
    return true;
  }

  void hear(long now, String robot, Goodbye goodbye) {
    Member member = members.get(robot);
    if (member != null) {
      member.hear(now, goodbye);
    }
  }

  /**
   * Takes in an entry from another ledger, unless its robot is known. Nobody waits for that robot.
   */
  void adopt(long now, Holding stray) {
    if (members.size() < MOST
        && !members.containsKey(stray.getRobot())
        && !subject.isWrittenOff(stray)) {
      add(now, Quorum.withoutVotes(stray));
      draft.presumeOutOfDate(stray.getRobot());
      draft.markLost(stray.getRobot());
    }
  }

  /** The robot's receipt for this serial. */
  Answer copied(String robot, long serial) {
    Member member = members.get(robot);
    return member != null && member.hasCopied(serial) ? member.answer() : Answer.NONE;
  }

  /** The robot's last word, if it is heard. */
  Answer heard(long now, String robot) {
    Member member = members.get(robot);
    return member != null && member.isHeard(now) ? member.answer() : Answer.NONE;
  }

  /**
   * Marks the robots that are lost, forgets those that it can, and returns whether it forgot any.
   */
  boolean sweep(long now) {
    for (Member member : members.values()) {
      if (!member.isLost()
          && (member.isOverdue(now)
              || (member.isSilent(now) && subject.isWrittenOff(member.entry())))) {
        draft.markLost(member.robot());
      }
    }
    return members
        .values()
        .removeIf(member -> !member.votes() && member.isLost() && draft.forget(member.robot()));
  }

  /**
   * Takes one step towards voters that are all heard, and have a copy. The new voters first serve
   * beside the former ones, so that no two majorities can miss each other. The last step must have
   * been agreed.
   */
  void renewVoters(long now) {
    if (members.values().stream().anyMatch(Member::isBetweenVoters)) {
      members.values().forEach(Member::endChangeOfVoters);
      return;
    }
    List<Member> voters = chooseVoters(now);
    boolean byDisk =
        members.values().stream()
            .filter(member -> member.isHeard(now))
            .allMatch(Member::knowsDisks);
    for (Member member : members.values()) {
      if (voters.contains(member)) {
        member.enlist(now, byDisk);
      } else {
        member.dismiss();
      }
    }
  }

  /**
   * A voter that a new keeper has yet to hear stays one, and so does a silent one that is needed.
   */
  private List<Member> chooseVoters(long now) {
    List<Member> ranked =
        members.values().stream()
            .filter(
                member ->
                    member.canVote(now)
                        || (member.isListed() && !subject.isWrittenOff(member.entry())))
            .sorted(
                Comparator.comparing((Member member) -> member.boot() != ownBoot)
                    .thenComparing(member -> !member.canVote(now))
                    .thenComparing(member -> member.isSilent(now))
                    .thenComparing(member -> member.answer().disk() == 0)
                    .thenComparing(member -> !member.isVoter()))
            .toList();
    int fit = (int) ranked.stream().filter(member -> member.canVote(now)).count();
    int alive = (int) ranked.stream().filter(member -> !member.isSilent(now)).count();
    int wanted = Math.min(Math.max(alive, LEAST_VOTERS), ranked.size());
    // Those that can vote now must be a majority.
    return ranked.subList(0, votersAmong(Math.min(wanted, 2 * fit - 1)));
  }

  /** An even voter more would raise the majority, but not the losses that it survives. */
  private static int votersAmong(int robots) {
    int odd = robots % 2 == 1 ? robots : Math.max(0, robots - 1);
    return Math.min(MOST_VOTERS, odd);
  }

  private static Holding blank(String robot) {
    return Holding.newBuilder().setRobot(robot).build();
  }

  void sync(SnapshotCodec state) {
    state.sync(members, robot -> new Member(0, 0, blank(robot), draft), Member::sync);
  }
}
