package dev.roost.law;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.List;

/** Makes the law that a mission asks for. */
public final class Laws {
  private Laws() {}

  /**
   * The mission's law, bound to its graph and target. The mission's start plays no part, since real
   * robots stand anywhere. Its sites and edges are those of {@link Mission#withoutWaypoints}.
   *
   * @throws InputException if the law cannot work with them, or is a custom one that no {@link
   *     LawProvider} on the class path offers
   */
  public static Law of(Mission whole) {
    if (whole.law() instanceof LawSpec.Settle settle) {
      return new SettleLaw(settle);
    }
    requireWeightless(whole);
    Mission mission = whole.withoutWaypoints();
    LawSpec spec = mission.law();
    if (spec instanceof LawSpec.Quadratic quadratic) {
      return new QuadraticLaw(quadratic, mission);
    }
    if (spec instanceof LawSpec.Linear linear) {
      return new LinearLaw(linear, mission);
    }
    if (spec instanceof LawSpec.Polynomial polynomial) {
      return new PolynomialLaw(polynomial, mission);
    }
    if (spec instanceof LawSpec.Constant constant) {
      return new ConstantLaw(constant, mission);
    }
    if (spec instanceof LawSpec.Custom custom) {
      return new CustomLaw(custom, mission, InstalledLaws.onClassPath().provider(custom.name()));
    }
    return new ScheduleLaw((LawSpec.Schedule) spec, mission.graph());
  }

  /**
   * Checks a mission that others are to run. It throws as {@link #of} does, except that a custom
   * law need not be installed here.
   */
  @Internal
  public static void requireSuitable(Mission mission) {
    if (isMissing(mission.law())) {
      requireWeightless(mission);
    } else {
      of(mission);
    }
  }

  /** Throws if the law is a custom one that is not installed here. */
  @Internal
  public static void requireInstalled(LawSpec law) {
    if (law instanceof LawSpec.Custom custom) {
      InstalledLaws.onClassPath().provider(custom.name());
    }
  }

  /** Whether the law is a custom one that is not installed here. */
  @Internal
  public static boolean isMissing(LawSpec law) {
    return law instanceof LawSpec.Custom custom && !InstalledLaws.onClassPath().has(custom.name());
  }

  private static void requireWeightless(Mission mission) {
    LawRequirements.requireWeightless(
        mission, "the " + mission.law().type() + " law", "use the settle law");
  }

  /**
   * Checks that the mission's robots can get from its start to its target. A law with listed rates
   * always passes, as its author may mean it to go elsewhere.
   *
   * @throws InputException that names the sites at fault
   */
  public static void requireReachable(Mission mission) {
    LawRequirements.room(mission)
        .ifPresent(
            fault -> {
              throw new InputException(fault);
            });
    if (!hasListedRates(mission.law())) {
      LawRequirements.wayToTarget(mission)
          .ifPresent(
              fault -> {
                throw new InputException(fault);
              });
    }
  }

  /** What may surprise whoever runs this mission with its number of robots. */
  public static List<String> warnings(Mission mission) {
    return LawWarnings.about(mission);
  }

  /** Whether the law reads nothing but the routes of the robot's own site. */
  @Internal
  public static boolean readsOnlyRoutes(Law law) {
    return law instanceof SettleLaw;
  }

  /** Such rates were worked out for one target. */
  @Internal
  public static boolean hasListedRates(LawSpec spec) {
    return spec instanceof LawSpec.Polynomial
        || spec instanceof LawSpec.Schedule
        || (spec instanceof LawSpec.Constant constant && !constant.rates().isEmpty());
  }
}
