package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A subject that has nothing to do with floors: one token, which goes to one robot that asks. */
final class TokenSubject implements LedgerSubject {
  private final long boot;
  private boolean wants;
  private boolean urgent = true;
  boolean holdsToken;

  TokenSubject(long boot) {
    this.boot = boot;
  }

  void ask() {
    wants = true;
    urgent = true;
  }

  static boolean hasToken(Holding entry) {
    return entry.getCharger();
  }

  @Override
  public boolean isInUse() {
    return true;
  }

  @Override
  public String topicSite() {
    return "anywhere";
  }

  @Override
  public Holding claimed() {
    return Holding.newBuilder().setBoot(boot).setListens(wants).build();
  }

  @Override
  public boolean takeUrgency() {
    boolean was = urgent;
    urgent = false;
    return was;
  }

  @Override
  public long claimAgainAt(long claimedAt) {
    return NEVER;
  }

  @Override
  public void agreed(Holding entry) {
    holdsToken |= hasToken(entry);
  }

  @Override
  public long lostAfter() {
    return 12 * SECOND;
  }

  @Override
  public boolean isWrittenOff(Holding entry) {
    return false;
  }

  @Override
  public boolean matters(Holding entry) {
    return hasToken(entry);
  }

  @Override
  public LedgerDraft newDraft(long now) {
    return new TokenDraft();
  }

  private static final class TokenDraft implements LedgerDraft {
    private final Map<String, Holding> entries = new TreeMap<>();

    @Override
    public void add(long now, Holding entry) {
      entries.put(entry.getRobot(), entry);
    }

    @Override
    public void presumeOutOfDate(String robot) {}

    @Override
    public Holding entryOf(String robot) {
      return entries.get(robot);
    }

    @Override
    public void hear(long now, String robot, Holding claimed) {
      entries.put(
          robot, claimed.toBuilder().setRobot(robot).setCharger(hasToken(entryOf(robot))).build());
    }

    @Override
    public boolean needsAnswer(Holding written, Holding claimed) {
      return claimed.getListens() != written.getListens();
    }

    @Override
    public void ended(String robot) {}

    @Override
    public void markLost(String robot) {
      entries.put(robot, entryOf(robot).toBuilder().setLost(true).build());
    }

    @Override
    public boolean forget(String robot) {
      return !hasToken(entryOf(robot)) && entries.remove(robot) != null;
    }

    @Override
    public Review review(long now, Function<String, Holding> written) {
      if (entries.values().stream().noneMatch(TokenSubject::hasToken)) {
        entries.values().stream()
            .filter(Holding::getListens)
            .findFirst()
            .ifPresent(entry -> add(now, entry.toBuilder().setCharger(true).build()));
      }
      List<String> changed =
          entries.keySet().stream()
              .filter(robot -> !entryOf(robot).equals(written.apply(robot)))
              .toList();
      return new Review(changed, !changed.isEmpty(), NEVER);
    }

    @Override
    public void sync(SnapshotCodec state) {
      throw new UnsupportedOperationException();
    }
  }
}
