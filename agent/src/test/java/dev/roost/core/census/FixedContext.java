package dev.roost.core.census;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.context.LedgerTotals;
import dev.roost.core.context.LinkQuality;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.wire.Topic;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.util.stream.IntStream;

/** An agent on the chain A-B-C whose link has just been heard, with a delay of 100 ms. */
final class FixedContext implements AgentContext {
  static final long DELAY = 100 * MILLISECOND;

  private final LinkQuality link = new LinkQuality();
  private final LaneReports lanes = new LaneReports();
  private final LoadedMission loaded;
  Orders orders = Orders.getDefaultInstance();

  FixedContext() {
    Mission mission =
        MissionReader.parse(
            "{sites: {A: {target: 1}, B: {target: 1}, C: {target: 1}}, links: [[A, B], [B, C]]}",
            "test",
            warning -> {});
    loaded = new LoadedMission(mission, Laws.of(mission));
    link.reset(-SECOND);
    link.echoed(0, -DELAY, 1);
    IntStream.range(0, 1000).forEach(message -> link.noteGap(1));
  }

  @Override
  public String id() {
    return "me";
  }

  @Override
  public long boot() {
    return 5;
  }

  @Override
  public LinkQuality link() {
    return link;
  }

  @Override
  public LoadedMission loaded() {
    return loaded;
  }

  @Override
  public LedgerTotals ledgerTotals() {
    return new LedgerTotals();
  }

  @Override
  public Orders orders() {
    return orders;
  }

  @Override
  public LaneReports lanes() {
    return lanes;
  }

  @Override
  public long missionMillis() {
    return 0;
  }

  @Override
  public double draw() {
    return 0.5;
  }

  @Override
  public void publish(Topic topic, Envelope message) {}
}
