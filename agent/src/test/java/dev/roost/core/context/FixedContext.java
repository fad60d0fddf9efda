package dev.roost.core.context;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.lanes.LaneReports;
import dev.roost.core.link.LinkQuality;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.orders.MissionClock;
import dev.roost.core.wire.Topic;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.util.stream.IntStream;

/** An agent called "me" whose link has just been heard, with a delay of 100 ms. */
public final class FixedContext implements AgentContext {
  public static final long DELAY = 100 * MILLISECOND;

  private final LinkQuality link = new LinkQuality();
  private final LaneReports lanes = new LaneReports();
  private final LoadedMission loaded;
  public Orders orders = Orders.getDefaultInstance();

  /** On the chain A-B-C. */
  public FixedContext() {
    this("{sites: {A: {target: 1}, B: {target: 1}, C: {target: 1}}, links: [[A, B], [B, C]]}");
  }

  public FixedContext(String missionText) {
    Mission mission = MissionReader.parse(missionText, "test", warning -> {});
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
  public MissionClock clock() {
    return new MissionClock();
  }

  @Override
  public double draw() {
    return 0.5;
  }

  @Override
  public void publish(Topic topic, Envelope message) {}
}
