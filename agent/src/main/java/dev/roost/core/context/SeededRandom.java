package dev.roost.core.context;

import dev.roost.core.snapshot.SnapshotCodec;

/** SplitMix64, written out because the JDK's generators keep their state from a snapshot. */
public final class SeededRandom {
  private long position;

  public SeededRandom(long seed) {
    // Seeds that differ by little must not give the same run shifted.
    position = mix(seed);
  }

  /** Uniform on (0, 1). */
  public double uniform() {
    position += 0x9e3779b97f4a7c15L;
    return ((mix(position) >>> 12) + 0.5) * 0x1p-52;
  }

  private static long mix(long bits) {
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  public void sync(SnapshotCodec state) {
    position = state.sync(position);
  }
}
