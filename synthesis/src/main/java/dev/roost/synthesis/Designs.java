package dev.roost.synthesis;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.law.InstalledLaws;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.schedule.ScheduleDesign;
import dev.roost.synthesis.sdp.Csdp;
import dev.roost.synthesis.sos.RateLocality;
import dev.roost.synthesis.sos.SosDesign;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Each type of law with its defaults, designed where it has to be. */
public final class Designs {
  public static final double DEFAULT_MAX_RATE = 1;

  private Designs() {}

  /**
   * The mission with this type of law in place of its own, which is what {@code --law} means.
   *
   * @throws InputException if the type is unknown, or does not suit the mission
   * @throws RunException if the design needs CSDP, and that is missing or fails
   */
  public static Mission withDefaultLaw(Mission mission, String type) {
    Mission changed = mission.toBuilder().law(defaultLaw(mission, type)).build();
    Laws.of(changed);
    return changed;
  }

  private static LawSpec defaultLaw(Mission mission, String type) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "settle" -> LawSpec.DEFAULT;
      case "quadratic" -> LawSpec.Quadratic.DEFAULTS;
      case "linear" -> LawSpec.Linear.DEFAULTS;
      case "constant" -> LawSpec.Constant.DEFAULTS;
      case "polynomial" ->
          mission.law() instanceof LawSpec.Polynomial own
              ? own
              : mission
                  .trips()
                  .onPlaces(
                      SosDesign.of(
                              mission.withoutWaypoints(),
                              RateLocality.NEIGHBOURHOOD,
                              sosMaxRate(mission),
                              Csdp.installed())
                          .law());
      case "schedule" ->
          mission.law() instanceof LawSpec.Schedule own
              ? own
              : mission
                  .trips()
                  .onPlaces(
                      ScheduleDesign.of(
                              mission.withoutWaypoints(),
                              List.of(),
                              OptionalDouble.empty(),
                              DEFAULT_MAX_RATE)
                          .law());
      default -> customLaw(mission, type.toLowerCase(Locale.ROOT));
    };
  }

  private static LawSpec customLaw(Mission mission, String name) {
    requireKnown(name);
    return mission.law().type().equals(name) ? mission.law() : new LawSpec.Custom(name);
  }

  /** Throws unless the type is built in, or the name of an installed law. */
  public static void requireKnown(String type) {
    if (!LawSpec.TYPES.contains(type) && !InstalledLaws.onClassPath().has(type)) {
      throw new InputException(
          Spelling.unknown("law", type, InstalledLaws.onClassPath().withBuiltIn()));
    }
  }

  /** The peak rate of the default quadratic law, so that the paper's two cases compare fairly. */
  public static double sosMaxRate(Mission mission) {
    return SosDesign.obstacle(mission.withoutWaypoints()).isPresent()
        ? DEFAULT_MAX_RATE
        : RateProfile.of(mission.toBuilder().law(LawSpec.Quadratic.DEFAULTS).build()).peak();
  }
}
