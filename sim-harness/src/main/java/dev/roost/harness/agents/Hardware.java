package dev.roost.harness.agents;

import dev.roost.harness.run.DriveKind;
import java.util.random.RandomGenerator;

/**
 * For each way in which a robot may fall short of the usual one, the chance that it does.
 *
 * @param withoutLeft its drive never reports {@code left}
 * @param withoutRoutes its drive takes one move at a time
 * @param silent its drive says where it stands only when it gets a wrong order
 * @param slowToLeave its body may need nearly all of a move to get clear of the origin
 * @param withoutDisk it saves nothing
 */
public record Hardware(
    double withoutLeft,
    double withoutRoutes,
    double silent,
    double slowToLeave,
    double withoutDisk) {
  public static final Hardware USUAL = new Hardware(0, 0, 0, 0, 0);

  DriveKind drawDrive(DriveKind usual, RandomGenerator random) {
    DriveKind kind = draw(withoutLeft, random) ? usual.withoutLeft() : usual;
    kind = draw(withoutRoutes, random) ? kind.withoutRoutes() : kind;
    kind = draw(silent, random) ? kind.silentAtItsStart() : kind;
    return draw(slowToLeave, random) ? kind.leavingAfter(random.nextDouble(0.25, 1)) : kind;
  }

  boolean drawDisk(RandomGenerator random) {
    return !draw(withoutDisk, random);
  }

  private static boolean draw(double chance, RandomGenerator random) {
    return chance > 0 && random.nextDouble() < chance;
  }
}
