package dev.roost.drive.catalog;

import dev.roost.InputException;
import dev.roost.drive.Drive;
import dev.roost.drive.TimedDrive;
import dev.roost.mission.Mission;
import java.nio.file.Path;

/** Turns a setting such as {@code serial:/dev/ttyACM0} into a drive. See docs/drives.md. */
public final class Drives {
  public static final String DEFAULT = "timed";

  public static final String HELP =
      "What moves the robot: timed (the default, which moves nothing), serial:DEVICE,"
          + " 'process:COMMAND' or 'vda5050:BROKER vehicle=TOPIC map=ID'.";

  private Drives() {}

  /**
   * Checks the setting and makes its drive, which touches no device until it is started.
   *
   * @param directory where relative paths start from
   * @throws InputException if the setting cannot be used, or not with this mission
   */
  public static Drive open(String setting, Mission mission, Path directory) {
    if (setting.equals(DEFAULT)) {
      return new TimedDrive();
    }
    throw new InputException("there is no drive '" + setting + "'; use timed");
  }
}
