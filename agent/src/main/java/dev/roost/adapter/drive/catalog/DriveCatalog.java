package dev.roost.adapter.drive.catalog;

import dev.roost.InputException;
import dev.roost.adapter.drive.nav2.Nav2Command;
import dev.roost.adapter.drive.process.ProcessDrive;
import dev.roost.adapter.drive.serial.SerialDrive;
import dev.roost.adapter.drive.vda5050.Vda5050Drive;
import dev.roost.adapter.drive.vda5050.VehicleProfile;
import dev.roost.adapter.drive.vda5050.VehicleSettings;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.drive.Drive;
import dev.roost.drive.TimedDrive;
import dev.roost.mission.Mission;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Turns a setting such as {@code serial:/dev/ttyACM0} into a drive. See docs/drives.md. */
public final class DriveCatalog {
  public static final String DEFAULT = "timed";

  public static final String HELP =
      "What moves the robot: timed (the default, which moves nothing), serial:DEVICE,"
          + " 'process:COMMAND', nav2 or 'vda5050:BROKER vehicle=TOPIC'.";

  private static final List<String> VDA5050_OPTIONS =
      List.of(
          "vehicle",
          "profile",
          "map",
          "tolerance",
          "clearance",
          "min_battery",
          "full_battery",
          "obstacle_time",
          "username",
          "password_file",
          "ca_file",
          "cert_file",
          "key_file");

  private static final List<String> NAV2_OPTIONS =
      List.of(
          "setup",
          "domain",
          "namespace",
          "frame",
          "base_frame",
          "tf",
          "level",
          "tolerance",
          "clearance",
          "battery",
          "min_battery",
          "dock_type");

  private DriveCatalog() {}

  /**
   * Checks the setting and makes its drive, which touches no device until it is started.
   *
   * @param directory where relative paths start from
   * @throws InputException if the setting cannot be used, or not with this mission
   */
  public static Drive open(String setting, Mission mission, Path directory) {
    Drive drive = make(setting, mission, directory);
    drive.useMission(mission);
    return drive;
  }

  private static Drive make(String setting, Mission mission, Path directory) {
    String[] parts = setting.split(":", 2);
    String kind = parts[0].strip();
    List<String> words = QuotedWords.split(parts.length > 1 ? parts[1] : "");
    try {
      return switch (kind.toLowerCase(Locale.ROOT)) {
        case "timed" -> timed(words);
        case "serial" -> serial(words, mission, directory);
        case "process" -> process(words, directory);
        case "nav2" -> nav2(words, directory);
        case "vda5050" -> vda5050(words, mission, directory);
        default ->
            throw new InputException(
                "there is no drive '%s'; use timed, serial:DEVICE, process:COMMAND, nav2 or vda5050:BROKER"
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
    DriveOptions options = new DriveOptions("serial", rest(words), List.of("baud", "watchdog"));
    return new SerialDrive(
        directory.resolve(words.get(0)).toAbsolutePath(),
        (int) options.number("baud", 115_200, "19200", "4000000"),
        options.seconds("watchdog", 1, "0.5", "60"),
        mission.sites());
  }

  private static Drive process(List<String> words, Path directory) {
    requireFirst(words, "command", "process:python3 my_drive.py");
    return new ProcessDrive(words, directory);
  }

  private static Drive nav2(List<String> words, Path directory) {
    DriveOptions options = new DriveOptions("nav2", words, NAV2_OPTIONS);
    Map<String, String> settings = new TreeMap<>();
    for (String key : NAV2_OPTIONS) {
      options.text(key).ifPresent(value -> settings.put(key, value));
    }
    settings.put("tolerance", String.valueOf(options.number("tolerance", 0.5, "0.01", "100")));
    settings.put("clearance", String.valueOf(options.number("clearance", 1, "0", "1000")));
    settings.put("min_battery", String.valueOf(options.number("min_battery", 20, "0", "100")));
    if (settings.containsKey("domain")) {
      settings.put("domain", String.valueOf((int) options.number("domain", 0, "0", "232")));
    }
    settings.remove("setup");
    Path setup = options.text("setup").map(directory::resolve).orElse(null);
    return new ProcessDrive("the Nav2 drive", Nav2Command.prepare(setup, settings, directory));
  }

  private static Drive vda5050(List<String> words, Mission mission, Path directory) {
    requireFirst(words, "broker", "vda5050:mqtt://HOST vehicle=uagv/v2/MANUFACTURER/SERIAL");
    if (words.get(0).contains("@")) {
      throw new InputException(
          "a vehicle broker's URL holds no credentials; add username=NAME password_file=FILE");
    }
    DriveOptions options = new DriveOptions("vda5050", rest(words), VDA5050_OPTIONS);
    VehicleSettings vehicle =
        new VehicleSettings(
            options.required("vehicle", "uagv/v2/MANUFACTURER/SERIAL"),
            options.choice("profile", VehicleProfile.STANDARD),
            options.text("map").orElse(null),
            options.number("tolerance", 0.5, "0.01", "100"),
            options.number("clearance", Double.NaN, "0", "1000"),
            options.number("min_battery", 20, "0", "100"),
            options.number("full_battery", 95, "0", "100"),
            options.seconds("obstacle_time", 30, "0", "3600"));
    return new Vda5050Drive(
        BrokerAddress.parse(words.get(0)), access(options, directory), vehicle, mission);
  }

  /** The swarm's credentials are not used, since this broker may be someone else's. */
  private static Credentials access(DriveOptions options, Path directory) {
    Credentials.Builder access = Credentials.builder();
    options.text("username").ifPresent(access::username);
    if (options.text("password_file").isPresent()) {
      access.username(options.required("username", "NAME"));
      access.passwordFile(directory.resolve(options.required("password_file", "FILE")));
    }
    options.text("ca_file").map(directory::resolve).ifPresent(access::authority);
    if (options.text("cert_file").or(() -> options.text("key_file")).isPresent()) {
      access.certificate(
          directory.resolve(options.required("cert_file", "FILE")),
          directory.resolve(options.required("key_file", "FILE")));
    }
    return access.build();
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
