package dev.roost.harness.run;

import dev.roost.mission.Mission;

/**
 * How a simulated drive and its body behave.
 *
 * @param solid the body is slow to leave, and stays where it halts. Any other is a point, which is
 *     back at its origin when a move ends early.
 * @param saysLeft it reports {@code left}, and an arrival at the end of a shortened route only if
 *     it has stopped there. Drives for releases 0.1 and 0.2 do neither.
 * @param takesRoutes it drives on through the steps that it has been given, whatever its agent does
 * @param saysPlace it says where it stands at its start, and not only when it gets a wrong order
 * @param leavePart the part of a move after which the body is clear of the origin
 * @param longestLeaveSeconds the time after which it is clear in any case
 */
public record DriveKind(
    boolean solid,
    boolean saysLeft,
    boolean takesRoutes,
    boolean saysPlace,
    double leavePart,
    double longestLeaveSeconds) {
  private static final DriveKind POINT = new DriveKind(false, false, false, true, 0, 0);
  private static final DriveKind SOLID = new DriveKind(true, true, true, true, 0.25, 2);

  /** Bodies matter only where there are capacities. */
  public static DriveKind usualFor(Mission mission) {
    return mission.capacities().isEmpty() ? POINT : SOLID;
  }

  public DriveKind withoutLeft() {
    return new DriveKind(solid, false, takesRoutes, saysPlace, leavePart, longestLeaveSeconds);
  }

  public DriveKind withoutRoutes() {
    return new DriveKind(solid, saysLeft, false, saysPlace, leavePart, longestLeaveSeconds);
  }

  public DriveKind silentAtItsStart() {
    return new DriveKind(solid, saysLeft, takesRoutes, false, leavePart, longestLeaveSeconds);
  }

  public DriveKind leavingAfter(double part) {
    return new DriveKind(solid, saysLeft, takesRoutes, saysPlace, part, Double.POSITIVE_INFINITY);
  }

  double leaveSeconds(double travelSeconds) {
    return Math.min(leavePart * travelSeconds, longestLeaveSeconds);
  }
}
