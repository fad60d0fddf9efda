package dev.roost.drive.catalog;

import dev.roost.InputException;
import dev.roost.drive.Drive;
import dev.roost.drive.TimedDrive;
import dev.roost.drive.process.ProcessDrive;
import dev.roost.drive.serial.SerialDrive;
import dev.roost.mission.Mission;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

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
    String[] parts = setting.split(":", 2);
    String kind = parts[0].strip();
    List<String> words = Words.split(parts.length > 1 ? parts[1] : "");
    try {
      return switch (kind.toLowerCase(Locale.ROOT)) {
        case "timed" -> timed(words);
        case "serial" -> serial(words, mission, directory);
        case "process" -> process(words, directory);
        default ->
            throw new InputException(
                "there is no drive '%s'; use timed, serial:DEVICE, process:COMMAND or vda5050:BROKER"
                    .formatted(kind));
      };
    } catch (InvalidPathException e) {
      throw new InputException(
          "the drive setting has a path that cannot be used (%s); correct it, or use a UTF-8 locale"
              .formatted(e.getReason()),
          e);
    }
  }

  private static Drive timed(List<String> words) {
    if (!words.isEmpty()) {
      throw new InputException("the timed drive has no options; set travel_time in the mission");
    }
    return new TimedDrive();
  }

  private static Drive serial(List<String> words, Mission mission, Path directory) {
    requireFirst(words, "device", "serial:/dev/ttyACM0");
    Options options = new Options("serial", rest(words), List.of("baud", "watchdog"));
    return new SerialDrive(
        directory.resolve(words.get(0)).toAbsolutePath(),
        (int) options.number("baud", 115_200, "19200", "4000000"),
        Duration.ofMillis(Math.round(1000 * options.number("watchdog", 1, "0.5", "60"))),
        mission.sites());
  }

  private static Drive process(List<String> words, Path directory) {
    requireFirst(words, "command", "process:python3 my_drive.py");
    return new ProcessDrive(words, directory);
  }

  private static void requireFirst(List<String> words, String what, String example) {
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new InputException("the drive needs a %s, as in '%s'".formatted(what, example));
    }
  }

  private static List<String> rest(List<String> words) {
    return words.subList(1, words.size());
  }
}
