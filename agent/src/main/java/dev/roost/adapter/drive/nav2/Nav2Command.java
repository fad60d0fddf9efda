package dev.roost.adapter.drive.nav2;

import com.google.gson.Gson;
import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.drive.process.ProgramCommand;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command that runs the Nav2 drive in the environment of the robot's ROS 2. */
public final class Nav2Command {
  private static final Path DISTRIBUTIONS = Path.of("/opt/ros");
  private static final List<String> ROS_NAMES = List.of("namespace", "tf", "battery");

  /** What a setup script prints must not be taken for reports. */
  private static final String WITH_SETUP =
      "command=(\"$@\"); set --; source \"$0\" >&2 </dev/null; exec \"${command[@]}\"";

  private Nav2Command() {}

  /**
   * Prepares the command, or throws InputException.
   *
   * @param setup the script that sets ROS up; null to use the one that is set up or installed
   * @param settings those of the program's {@code Settings} that are not left to their defaults
   */
  public static ProcessBuilder prepare(
      @Nullable Path setup, Map<String, String> settings, Path directory) {
    ROS_NAMES.stream().filter(settings::containsKey).forEach(key -> checkName(key, settings));
    List<String> words = new ArrayList<>();
    if (setup != null || System.getenv("AMENT_PREFIX_PATH") == null) {
      Path script = setup == null ? installedSetup() : setup.toAbsolutePath();
      if (!Files.isRegularFile(script)) {
        throw new InputException(
            "there is no %s; give the nav2 drive a script such as setup=/opt/ros/jazzy/setup.bash"
                .formatted(script));
      }
      words.addAll(List.of("bash", "-c", WITH_SETUP, script.toString()));
    }
    words.addAll(List.of("python3", "-B", program().toString(), new Gson().toJson(settings)));
    ProcessBuilder command = ProgramCommand.prepare(words, directory);
    // Fast DDS would use shared memory, which does not reach a Nav2 that runs as another user.
    command.environment().putIfAbsent("FASTDDS_BUILTIN_TRANSPORTS", "UDPv4");
    return command;
  }

  private static void checkName(String key, Map<String, String> settings) {
    String name = settings.getOrDefault(key, "");
    if (!name.matches("/?[A-Za-z_]\\w{0,99}(/[A-Za-z_]\\w{0,99}){0,15}")) {
      throw new InputException(
          "the nav2 drive cannot use %s=%s; a ROS name has letters, digits and _, between slashes"
              .formatted(key, name));
    }
  }

  private static Path installedSetup() {
    List<Path> found;
    try (Stream<Path> distributions = Files.list(DISTRIBUTIONS)) {
      found = distributions.map(each -> each.resolve("setup.bash")).filter(Files::exists).toList();
    } catch (IOException none) {
      found = List.of();
    }
    if (found.size() != 1) {
      throw new InputException(
          "%s holds %s installations of ROS 2; name the one to use, as in 'nav2:setup=/opt/ros/jazzy/setup.bash'"
              .formatted(DISTRIBUTIONS, found.size()));
    }
    return found.get(0);
  }

  /** Python runs a directory that has a {@code __main__.py}, even one inside a jar. */
  private static Path program() {
    try {
      Path classes =
          Path.of(Nav2Command.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return classes.resolve(Nav2Command.class.getPackageName().replace('.', '/'));
    } catch (URISyntaxException e) {
      throw new RunException("cannot find the agent's own jar; install it again", e);
    }
  }
}
