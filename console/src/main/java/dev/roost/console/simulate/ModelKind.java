package dev.roost.console.simulate;

import dev.roost.InputException;
import dev.roost.console.run.FloorLimits;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of {@code --model}. */
enum ModelKind {
  AGENTS,
  MARKOV,
  MEAN_FIELD;

  /** An option that only looked as if it had been applied would give a misleading result. */
  void requireAgentsFor(String option) {
    if (this != AGENTS) {
      throw new InputException(
          "%s needs --model agents, since %s has no messages or faults".formatted(option, this));
    }
  }

  /** The mission as this model can run it. Only agents have bodies, batteries and names. */
  Mission fit(Mission mission, Consumer<String> warnings) {
    if (this == AGENTS) {
      return mission;
    }
    if (!mission.orders().recalled().isEmpty()) {
      warnings.accept("the " + this + " model cannot recall robots, so all of them work here");
    }
    return FloorLimits.fit(mission, "the " + this + " model", "use --model agents", warnings);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static final class Converter implements ITypeConverter<ModelKind> {
    @Override
    public ModelKind convert(String text) {
      return Arrays.stream(values())
          .filter(kind -> kind.toString().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + text + "' is no model; use agents, markov or mean-field"));
    }
  }
}
