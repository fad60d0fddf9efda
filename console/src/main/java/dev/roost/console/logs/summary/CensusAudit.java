package dev.roost.console.logs.summary;

import dev.roost.console.logs.timeline.TimelineEntry;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.RunObserver;
import dev.roost.proto.Census;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Delivery;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Holds the latest census of each site against where the logs show the robots to be. */
final class CensusAudit {
  /** After this, even a lower version is news: its counter never heard of the old one. */
  private static final long SUPERSEDED_NANOS = TimeUnit.SECONDS.toNanos(4);

  private record Published(long nanos, long version, int count) {}

  private final SiteGraph graph;
  private final Map<Integer, Published> latest = new TreeMap<>();
  private final Map<String, Integer> siteByRobot = new HashMap<>();
  private final int[] counts;

  CensusAudit(SiteGraph graph) {
    this.graph = graph;
    counts = new int[graph.size()];
  }

  /** A site below 0 is none. */
  void robotAt(String robot, int site) {
    Integer before = site < 0 ? siteByRobot.remove(robot) : siteByRobot.put(robot, site);
    if (before != null) {
      counts[before]--;
    }
    if (site >= 0) {
      counts[site]++;
    }
  }

  void note(TimelineEntry moment) {
    note(moment.nanos(), moment.step().getReceived());
    for (Action action : moment.step().getActionsList()) {
      note(moment.nanos(), action.getPublish());
    }
  }

  void tell(RunObserver observer, long nanos, double seconds) {
    double ageSeconds = 0;
    int error = 0;
    for (Map.Entry<Integer, Published> site : latest.entrySet()) {
      ageSeconds += (double) (nanos - site.getValue().nanos()) / 1e9;
      error += Math.abs(site.getValue().count() - counts[site.getKey()]);
    }
    if (!latest.isEmpty()) {
      observer.census(seconds, ageSeconds / latest.size(), error);
    }
  }

  private void note(long nanos, Delivery delivery) {
    Census census = delivery.getEnvelope().getCensus();
    if (!delivery.getEnvelope().hasCensus() || census.getRollCall()) {
      return;
    }
    int site = graph.indexOf(delivery.getTopic().getSite());
    Published before = latest.get(site);
    boolean isNews =
        before == null
            || census.getVersion() > before.version()
            || nanos - before.nanos() > SUPERSEDED_NANOS;
    if (site >= 0 && isNews) {
      latest.put(site, new Published(nanos, census.getVersion(), census.getCount()));
    }
  }
}
