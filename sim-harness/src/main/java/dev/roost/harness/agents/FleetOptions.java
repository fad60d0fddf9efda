package dev.roost.harness.agents;

/**
 * What a virtual fleet is made of.
 *
 * @param firstReleaseShare the chance that a robot runs the frozen core of release 0.1
 * @param firstReleaseConsole missions are deployed as that release's console writes them
 * @param signed orders are signed, and robots hold the operator's key
 * @param encoded each message is turned into bytes and back, which is slower but tests the codec
 */
public record FleetOptions(
    double firstReleaseShare, boolean firstReleaseConsole, boolean signed, boolean encoded) {
  public static final FleetOptions DEFAULT = new FleetOptions(0, false, false, false);

  public boolean hasFirstRelease() {
    return firstReleaseShare > 0 || firstReleaseConsole;
  }
}
