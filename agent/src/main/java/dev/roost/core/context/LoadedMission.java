package dev.roost.core.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import java.util.zip.CRC32;

/** A mission made ready to run. Thread-safe, so that the agents of one process can share it. */
public final class LoadedMission {
  private final Mission mission;
  private final Law law;
  private final int graphFingerprint;
  private final int fingerprint;
  private volatile Target lastTarget;

  @SuppressWarnings("ArrayRecordComponent")
  private record Target(int swarmSize, int[] counts) {}

  public LoadedMission(Mission mission, Law law) {
    this.mission = mission;
    this.law = law;
    CRC32 crc = new CRC32();
    for (String site : mission.graph().sites()) {
      addLine(crc, site);
    }
    for (Edge edge : mission.graph().edges()) {
      addLine(crc, edge.from() + " " + edge.to());
    }
    graphFingerprint = (int) crc.getValue();
    for (double share : mission.targetShares()) {
      addLine(crc, Long.toString(Math.round(share * 1e9)));
    }
    fingerprint = (int) crc.getValue();
    lastTarget = new Target(0, new int[mission.graph().size()]);
  }

  private static void addLine(CRC32 crc, String line) {
    crc.update((line + "\n").getBytes(UTF_8));
  }

  public Mission mission() {
    return mission;
  }

  public SiteGraph graph() {
    return mission.graph();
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
      target = new Target(swarmSize, mission.targetCounts(swarmSize));
      lastTarget = target;
    }
    return target.counts;
  }

  public int[] peers(int site) {
    return mission.relayGraph().peers(site);
  }
}
