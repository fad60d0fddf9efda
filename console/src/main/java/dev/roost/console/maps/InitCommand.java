package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionLimits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost init}. */
@Command(
    name = "init",
    description = "Writes a commented mission to start from.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class InitCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "chain|ring|grid",
      description = "How the sites are linked. Default: chain.")
  private StarterMission.Shape shape = StarterMission.Shape.CHAIN;

  @Option(
      names = "--sites",
      paramLabel = "N|COLUMNSxROWS",
      description = "How many sites: a number, or for a grid also such as 4x3. Default: 5, or 3x3.")
  private @Nullable String size;

  @Mixin private MissionOutput output;

  @Override
  public void run() {
    StarterMission starter = starter();
    String shapeName = shape.name().toLowerCase(Locale.ROOT);
    int robots = output.robotsOr(Math.max(Mission.DEFAULT_ROBOTS, 2 * starter.sites()));
    output.write(
        starter.text(output.nameOr(shapeName), robots),
        "a " + shapeName + " of " + starter.sites() + " sites for " + robots + " robots",
        spec.commandLine().getOut());
  }

  private StarterMission starter() {
    boolean isGrid = shape == StarterMission.Shape.GRID;
    String asked = size != null ? size.toLowerCase(Locale.ROOT) : isGrid ? "9" : "5";
    int least = shape == StarterMission.Shape.RING ? 3 : 2;
    if (asked.matches(isGrid ? "\\d{1,9}(x\\d{1,9})?" : "\\d{1,9}")) {
      String[] sides = asked.split("x", 2);
      int first = Integer.parseInt(sides[0]);
      long sites = sides.length == 2 ? first * Long.parseLong(sides[1]) : first;
      if (sites >= least && sites <= MissionLimits.MAX_SITES) {
        int columns = isGrid && sides.length == 1 ? (int) Math.ceil(Math.sqrt(first)) : first;
        return new StarterMission(shape, (int) sites, columns);
      }
    }
    throw new InputException(
        "--sites must be a number from %s to %s%s"
            .formatted(
                least, MissionLimits.MAX_SITES, isGrid ? ", or columns and rows such as 4x3" : ""));
  }
}
