package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Census;
import dev.roost.proto.Relay;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Passes a counter's table on to its peers. Changes go out as they come, and the whole table only
 * to a peer that lacks it, so a swarm at rest sends no relays at all.
 */
final class RelayPublisher {
  private static final long INTERVAL = 300 * MILLISECOND;
  private static final long BETWEEN_WHOLE_TABLES = SECOND;

  /** Tables differ whenever news is on its way, so that is only mended in a lull, or this often. */
  private static final long MEND_AT_LEAST_EVERY = 15 * SECOND;

  private static final long LULL = 1500 * MILLISECOND;

  private final AgentContext context;
  private final SwarmKnowledge swarm;

  /** The sites whose peers, or whose next counter, should get the whole table. */
  private final BitSet owedWholeTable = new BitSet();

  private long sentAt = LONG_AGO;
  private long paidUntil = LONG_AGO;
  private long wholeSentAt = LONG_AGO;

  RelayPublisher(AgentContext context, SwarmKnowledge swarm) {
    this.context = context;
    this.swarm = swarm;
  }

  /** Returns whether the sender of this census needs the whole table. */
  boolean isLacking(long now, Census census) {
    boolean mendable =
        now - swarm.table().changedAt() > LULL + 2 * context.link().delay()
            || now - wholeSentAt > MEND_AT_LEAST_EVERY;
    return census.getRollCall() || (mendable && census.getTableDigest() != swarm.table().digest());
  }

  void sendWholeTableFrom(int site) {
    owedWholeTable.set(site);
  }

  long dueAt() {
    return Math.min(newsDueAt(), wholeDueAt());
  }

  private long newsDueAt() {
    SwarmTable table = swarm.table();
    return !table.hasNews()
        ? NEVER
        : table.hasUntoldNews() ? paidUntil - INTERVAL : sentAt + INTERVAL;
  }

  private long wholeDueAt() {
    if (swarm.dialect().repeatsTheTable()) {
      return wholeSentAt + context.link().beat(Timing.CENSUS_BEAT);
    }
    return owedWholeTable.isEmpty() ? NEVER : wholeSentAt + BETWEEN_WHOLE_TABLES;
  }

  /** Sends what is due, from each of these sites that somebody else listens to. */
  void run(long now, Map<Integer, List<Integer>> listenersBySite) {
    boolean wholeDue = now >= wholeDueAt();
    SwarmTable table = swarm.table();
    listenersBySite.forEach(
        (site, listeners) -> {
          if (swarm.dialect().repeatsTheTable() || (wholeDue && owedWholeTable.get(site))) {
            publish(site, whole());
          } else {
            IntStream news =
                table
                    .news()
                    .filter(each -> listeners.size() > 1 || listeners.get(0) != table.source(each));
            publish(site, Relays.of(table, news, context.loaded().graphFingerprint()));
          }
        });
    table.told(context.link().copies() - 1);
    sentAt = now;
    // One relay an interval on average, and two in a row.
    paidUntil = Math.min(Math.max(paidUntil, now) + INTERVAL, now + 2 * INTERVAL);
    if (wholeDue || swarm.dialect().repeatsTheTable()) {
      wholeSentAt = now;
      owedWholeTable.clear();
    }
  }

  private Relay.Builder whole() {
    SwarmTable table = swarm.table();
    Relay.Builder relay =
        Relays.of(table, IntStream.range(0, table.sites()), context.loaded().graphFingerprint());
    swarm.dialect().addTo(relay, table);
    return relay;
  }

  private void publish(int site, Relay.Builder relay) {
    if (relay.getSitesCount() > 0) {
      context.publish(
          Topic.relay(context.loaded().sites().name(site), context.id()), Wire.wrap(relay.build()));
    }
  }

  void sync(SnapshotCodec state) {
    Arrays.stream(state.sync(owedWholeTable.stream().toArray())).forEach(owedWholeTable::set);
    sentAt = state.sync(sentAt);
    paidUntil = state.sync(paidUntil);
    wholeSentAt = state.sync(wholeSentAt);
  }
}
