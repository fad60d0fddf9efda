package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Claim;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** A robot's bid to become the keeper, and the latest claim of each robot that has answered. */
final class Candidacy implements Role {
  /** A ledger is founded only when robots that already have one have had time to say so. */
  private static final long FOUNDING_WAIT = 1500 * MILLISECOND;

  /**
   * There is no census while no robot is in service, and a ledger that was heard of may come back.
   */
  private static final long FOUNDING_WAIT_IN_DOUBT = 30 * SECOND;

  /** A bid that has not won by then is waiting for absent robots, and need not be repeated fast. */
  private static final long URGENT_FOR = 5 * SECOND;

  private final Endpoint self;
  private final Disk disk;
  private final LedgerCopy copy;
  private final Quorum quorum;
  private final Map<String, Vote> votes = new TreeMap<>();
  private long ballot;
  private long since;
  private long sendAt;

  private static final class Vote {
    Claim claim = Claim.getDefaultInstance();

    void sync(SnapshotCodec state) {
      claim = state.sync(claim);
    }
  }

  Candidacy(long now, Endpoint self, Disk disk, LedgerCopy copy, Quorum quorum, long ballot) {
    this.quorum = quorum;
    this.self = self;
    this.disk = disk;
    this.copy = copy;
    this.ballot = ballot;
    since = now;
    sendAt = now;
  }

  @Override
  public long ballot() {
    return ballot;
  }

  /** Bids again, and keeps the claims that it has heard. */
  void raise(long now, long higher) {
    ballot = higher;
    sendAt = now;
  }

  @Override
  public void hear(long now, String robot, Claim claim) {
    if (votes.size() < Members.MOST || votes.containsKey(robot)) {
      votes.computeIfAbsent(robot, any -> new Vote()).claim = claim;
    }
  }

  void forEachVote(BiConsumer<String, Claim> action) {
    votes.forEach((robot, vote) -> action.accept(robot, vote.claim));
  }

  /** The swarm's size is by the census, and 0 while unknown. */
  boolean hasWon(long now, int swarmSize) {
    if (!copy.isBlank()) {
      return quorum.isMet(this::answer);
    }
    long wait =
        swarmSize > 0 && copy.version().getFounder() == 0
            ? FOUNDING_WAIT + 8 * self.link().delay()
            : FOUNDING_WAIT_IN_DOUBT;
    return now - since >= wait
        && votes.values().stream().filter(this::isFor).count() + 1 >= swarmSize;
  }

  boolean remembersAll() {
    return quorum.remembersAll(this::answer);
  }

  @Override
  public List<String> awaited(long now) {
    return quorum.lacking(this::answer);
  }

  /** Its own promise is made, and saved, only once it has won. */
  private Answer answer(String robot) {
    if (robot.equals(self.id())) {
      return new Answer(self.boot(), disk.idIfWorking());
    }
    Vote vote = votes.get(robot);
    return vote == null || !isFor(vote) ? Answer.NONE : Answer.of(vote.claim);
  }

  private boolean isFor(Vote vote) {
    return vote.claim.getPromised() == ballot;
  }

  /** Repeats the bid if that is due, and returns when it next is. */
  long run(long now, Topic topic) {
    if (now >= sendAt) {
      self.publish(
          topic,
          Wire.wrap(
              Ledger.newBuilder()
                  .setBoot(self.boot())
                  .setVersion(copy.isBlank() ? LedgerVersion.getDefaultInstance() : copy.version())
                  .setBid(ballot)
                  .setSize(copy.holdings().size())
                  .addAllAwaited(awaited(now))
                  .build()));
      sendAt = now + (now - since < URGENT_FOR ? 2 * Timing.REPEAT : Timing.CENSUS_BEAT);
    }
    return sendAt;
  }

  @Override
  public void sync(SnapshotCodec state) {
    state.sync(votes, robot -> new Vote(), Vote::sync);
    ballot = state.sync(ballot);
    since = state.sync(since);
    sendAt = state.sync(sendAt);
  }
}
