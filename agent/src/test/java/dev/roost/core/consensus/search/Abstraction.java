package dev.roost.core.consensus.search;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.step.Disk;
import dev.roost.proto.Claim;
import dev.roost.proto.Envelope;
import dev.roost.proto.LedgerVersion;
import java.util.List;
import java.util.Map;

/**
 * All that the search does to the insides of a participant, so that its states are finitely many.
 * The clock stands still, and a timer runs out only when the search chooses so. Counters that only
 * tell old from new are set back. Ballots, serials, entries and votes are never touched.
 */
final class Abstraction {
  static final long NOW = 1000 * SECOND;

  /** Every claim has a number above this, so that the keeper takes even a late one as news. */
  private static final long SEQUENCE_HEARD = 1;

  /** Not yet silent, but long enough ago that the claim of another boot is taken. */
  private static final long HEARD_AT = NOW - 3 * SECOND;

  private final LedgerParticipant ledger;
  private final Disk disk;
  private final Fields participant;

  Abstraction(LedgerParticipant ledger, Disk disk) {
    this.ledger = ledger;
    this.disk = disk;
    participant = new Fields(ledger);
  }

  static Envelope of(Envelope message) {
    Envelope.Builder plain = message.toBuilder();
    if (message.hasClaim()) {
      plain.getClaimBuilder().setSequence(SEQUENCE_HEARD + 1);
    } else {
      plain.getLedgerBuilder().clearAwaited();
    }
    return plain.build();
  }

  /** The robot has heard no keeper for long enough to bid. */
  void endQuiet() {
    participant.part("ballots").set("quietSince", LONG_AGO);
  }

  /** A candidate with no copy has waited long enough to found a ledger. */
  void endFoundingWait() {
    participant.part("role").set("since", LONG_AGO);
  }

  /** The keeper has not heard the robot for so long that it is silent, or even lost. */
  void miss(String robot, boolean lost) {
    for (Fields member : members()) {
      if (member.get("robot", String.class).equals(robot)) {
        member.set("heardAt", LONG_AGO);
        member.set("lostAt", lost ? LONG_AGO : member.number("lostAt"));
      }
    }
  }

  /** For a planted bug: to the choice of voters, every robot seems to have a copy. */
  void feignCopies() {
    for (Fields member : members()) {
      if (serial() > 1) {
        member.set("copiedSerial", Math.max(1, member.number("copiedSerial")));
      }
    }
  }

  /** For a planted bug. */
  void forgetPromise() {
    participant.part("ballots").set("promised", 0L);
  }

  /** For a planted bug. */
  void forgetBallotsSeen() {
    participant.part("ballots").set("highestSeen", 0L);
  }

  /** Is due after each run of the participant, once its saves have been issued. */
  void apply() {
    participant.set("agreedAt", NOW);
    participant.set("leaderHeardAt", NOW);
    participant.set("awaitedByLeader", List.of());
    participant.set("filtersChanged", false);
    participant.part("copy").set("changes", 0);
    applyToBallots(participant.part("ballots"));
    applyToClaims(participant.part("claims"));
    applyToReceipts();
    if (ledger.isKeeper()) {
      applyToKeeper(participant.part("role"));
    } else if (ledger.leads()) {
      applyToCandidacy(participant.part("role"));
    }
  }

  /** No robot is loyal to its keeper. A bid that it would ignore is like one that is lost. */
  private static void applyToBallots(Fields ballots) {
    ballots.set("keeperBoot", 0L);
    ballots.set("keeperHeardAt", LONG_AGO);
    ballots.set("quietSince", NOW);
  }

  private static void applyToClaims(Fields claims) {
    Claim waiting = claims.get("waiting", Claim.class);
    if (waiting.getSequence() > 0) {
      claims.set("waiting", waiting.toBuilder().setSequence(SEQUENCE_HEARD + 1).build());
    }
    claims.set("sequence", SEQUENCE_HEARD + 1);
    claims.set("firstAt", 0L);
    claims.set("copiesLeft", 0);
  }

  /** A save always writes the latest memory, so a receipt is either confirmed or not. */
  private void applyToReceipts() {
    for (Fields waiter : List.of(participant.part("claims"), participant.part("vote"))) {
      waiter.set("receipt", disk.has(waiter.number("receipt")) ? 0L : 1L);
    }
    long owed = disk.has(disk.latestReceipt()) ? 0 : 1;
    Fields counters = new Fields(disk);
    counters.set("asked", owed);
    counters.set("issued", owed);
    counters.set("confirmed", 0L);
    counters.set("hangsAt", NEVER);
  }

  /** It reviews and sends without delay. Of a receipt, it matters only whether it is the latest. */
  private void applyToKeeper(Fields keeper) {
    keeper.set("maySendAt", LONG_AGO);
    keeper.set("reviewAt", LONG_AGO);
    keeper.set("copiesLeft", 1);
    for (Fields member : members()) {
      long copied = member.number("copiedSerial");
      member.set("copiedSerial", copied < serial() ? Math.min(1, copied) : copied);
      member.set("sequence", Math.min(SEQUENCE_HEARD, member.number("sequence")));
      member.set("heardAt", Math.min(HEARD_AT, member.number("heardAt")));
    }
  }

  /** A claim that promises another ballot is no vote, and the keeper would not hear it either. */
  private static void applyToCandidacy(Fields candidacy) {
    long ballot = candidacy.number("ballot");
    Map<?, ?> votes = candidacy.get("votes", Map.class);
    votes.values().removeIf(v -> new Fields(v).get("claim", Claim.class).getPromised() != ballot);
  }

  private long serial() {
    return participant.part("role").get("version", LedgerVersion.class).getSerial();
  }

  private List<Fields> members() {
    return ledger.isKeeper()
        ? participant.part("role").part("members").parts("members")
        : List.of();
  }
}
