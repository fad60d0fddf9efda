package dev.roost.core.orders;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.core.plan.LastPlan;
import dev.roost.core.time.Timing;
import dev.roost.graph.Edge;
import dev.roost.graph.RelayTree;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;

/** A mission made ready to run. Thread-safe, so that the agents of one process can share it. */
public final class LoadedMission {
  private final Mission mission;
  private final SiteGraph sites;
  private final Law law;
  private final RelayTree relayTree;
  private final LastPlan lastPlan;
  private final BitSet closedEdges;
  private final List<Site> docks;
  private final boolean needsLedger;
  private final int graphFingerprint;
  private final int fingerprint;
  private volatile Target lastTarget;

  @SuppressWarnings("ArrayRecordComponent")
  private record Target(int swarmSize, int[] counts) {}

  public LoadedMission(Mission mission, Law law) {
    this.mission = mission;
    this.law = law;
    Mission ofSites = mission.withoutWaypoints();
    sites = ofSites.graph();
    relayTree = new RelayTree(ofSites.relayGraph(), site -> ofSites.sites().get(site).zone());
    lastPlan = new LastPlan(mission);
    closedEdges = mission.closedEdges();
    docks = mission.docks();
    needsLedger = mission.needsLedger();
    CRC32 crc = new CRC32();
    for (String site : mission.graph().sites()) {
      addLine(crc, site);
    }
    for (Edge edge : mission.graph().edges()) {
      addLine(crc, edge.from() + " " + edge.to());
    }
    mission.sites().stream().filter(Site::waypoint).forEach(site -> addLine(crc, site.name()));
    graphFingerprint = (int) crc.getValue();
    for (double share : mission.targetShares()) {
      addLine(crc, Long.toString(Math.round(share * 1e9)));
    }
    fingerprint = (int) crc.getValue();
    lastTarget = new Target(0, new int[sites.size()]);
  }

  private static void addLine(CRC32 crc, String line) {
    crc.update((line + "\n").getBytes(UTF_8));
  }

  public Mission mission() {
    return mission;
  }

  /** The sites and the trips between them, which the census and the law go by. */
  public SiteGraph sites() {
    return sites;
  }

  /** The sites and waypoints, and the edges that robots drive along. */
  public SiteGraph places() {
    return mission.graph();
  }

  /** Those that the operator has closed. Shared for speed, and must not be changed. */
  public BitSet closedEdges() {
    return closedEdges;
  }

  public List<Site> docks() {
    return docks;
  }

  /** False for a place that the map lacks. */
  public boolean hasCapacityAt(String place) {
    int index = mission.capacities().isEmpty() ? -1 : places().indexOf(place);
    return index >= 0 && mission.capacities().ofPlace(index).length > 0;
  }

  public boolean needsLedger() {
    return needsLedger;
  }

  public LastPlan lastPlan() {
    return lastPlan;
  }

  public RelayTree relayTree() {
    return relayTree;
  }

  /** Whether a robot needs no census but that of its own site. */
  public boolean ownCensusSuffices() {
    return Laws.readsOnlyRoutes(law);
  }

  /**
   * The paper's laws allow for the time of each edge, so a quicker way past a site would mislead
   * them.
   */
  public boolean tripsAvoidOtherSites() {
    return !ownCensusSuffices();
  }

  /** For how long a silent robot counts. */
  public long lostAfter() {
    return Timing.lostAfter(mission.missingAfterSeconds());
  }

  public Law law() {
    return law;
  }

  /** Equal for missions whose site and edge indexes mean the same. */
  public int graphFingerprint() {
    return graphFingerprint;
  }

  /** Equal for missions with the same graph and target. */
  public int fingerprint() {
    return fingerprint;
  }

  /** Shared for speed, and must not be changed. */
  public int[] targetCounts(int swarmSize) {
    Target target = lastTarget;
    if (target.swarmSize != swarmSize) {
      target = new Target(swarmSize, mission.withoutWaypoints().targetCounts(swarmSize));
      lastTarget = target;
    }
    return target.counts;
  }
}
