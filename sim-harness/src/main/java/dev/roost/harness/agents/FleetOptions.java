package dev.roost.harness.agents;

import dev.roost.harness.released.EarlierRelease;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * What a virtual fleet is made of.
 *
 * @param shares the chance that a robot runs the frozen core of each release; the rest run today's
 * @param console the earlier release whose console writes the missions that are deployed
 * @param signed orders are signed, and robots hold the operator's key
 * @param encoded each message is turned into bytes and back, which is slower but tests the codec
 */
public record FleetOptions(
    Map<EarlierRelease, Double> shares,
    Optional<EarlierRelease> console,
    boolean signed,
    boolean encoded,
    Hardware hardware) {
  public static final FleetOptions DEFAULT = todays(false, false);

  /** Puts the shares in order of release, so that one seed gives one fleet. */
  public FleetOptions {
    shares = Collections.unmodifiableMap(new TreeMap<>(shares));
  }

  public FleetOptions(
      Map<EarlierRelease, Double> shares,
      Optional<EarlierRelease> console,
      boolean signed,
      boolean encoded) {
    this(shares, console, signed, encoded, Hardware.USUAL);
  }

  public FleetOptions with(Hardware other) {
    return new FleetOptions(shares, console, signed, encoded, other);
  }

  public static FleetOptions todays(boolean signed, boolean encoded) {
    return new FleetOptions(Map.of(), Optional.empty(), signed, encoded);
  }

  public boolean hasFirstRelease() {
    return releases().contains(EarlierRelease.FIRST);
  }

  /** The earlier releases that take part, by robots or by their console. */
  Set<EarlierRelease> releases() {
    Set<EarlierRelease> releases = EnumSet.noneOf(EarlierRelease.class);
    releases.addAll(shares.keySet());
    console.ifPresent(releases::add);
    return releases;
  }

  /** The release of one more robot, or nothing for today's. */
  Optional<EarlierRelease> drawRelease(RandomGenerator random) {
    if (shares.isEmpty()) {
      return Optional.empty();
    }
    double draw = random.nextDouble();
    for (Map.Entry<EarlierRelease, Double> share : shares.entrySet()) {
      draw -= share.getValue();
      if (draw < 0) {
        return Optional.of(share.getKey());
      }
    }
    return Optional.empty();
  }
}
