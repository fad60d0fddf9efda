package dev.roost.mission;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.Internal;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.CRC32;

/**
 * Tells whether two mission files mean the same to a robot. One that still follows its own file
 * reports this in its presences, where a revision's digest would stand.
 */
@Internal
public final class FileDigest {
  /** What robots of release 0.1 report. */
  public static final int UNKNOWN = 0;

  /** The robots of an emulation share one mission, and need not each write it out. */
  private static final Map<Mission, Integer> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private FileDigest() {}

  /** Layout, comments and what only a simulation reads make no difference. */
  public static int of(Mission mission) {
    return KNOWN.computeIfAbsent(mission, FileDigest::compute);
  }

  private static int compute(Mission mission) {
    Mission plain =
        mission.toBuilder()
            .robots(Mission.DEFAULT_ROBOTS)
            .durationSeconds(1)
            .sites(mission.sites().stream().map(site -> site.withStart(0)).toList())
            .build();
    CRC32 crc = new CRC32();
    crc.update(MissionWriter.write(plain).getBytes(UTF_8));
    return (int) crc.getValue() | 1;
  }
}
