package dev.roost.console.run;

import dev.roost.graph.NameList;
import dev.roost.law.LawRequirements;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import java.util.function.Consumer;

/**
 * Capacities, at_least, batteries and closures, for the laws and models that treat robots as points
 * and so cannot honour them.
 */
public final class FloorLimits {
  public static final String OPTION = "--ignore-limits";
  public static final String HELP =
      "Leave out the mission's capacities, at_least, battery, chargers and standing orders.";

  private FloorLimits() {}

  public static Mission without(Mission mission) {
    Mission.Builder plain =
        Mission.builder()
            .name(mission.name())
            .robots(mission.robots())
            .law(mission.law())
            .missingAfterSeconds(mission.missingAfterSeconds())
            .zoneBrokers(mission.zoneBrokers())
            .orders(FloorOrders.NONE)
            .sites(
                mission.sites().stream()
                    .map(site -> site.withCapacity(Site.UNLIMITED).withAtLeast(0).withChargers(0))
                    .toList())
            .edges(
                mission.graph().edges().stream()
                    .map(edge -> edge.withCapacity(Site.UNLIMITED, false))
                    .toList());
    mission.durationSeconds().ifPresent(plain::durationSeconds);
    return plain.build();
  }

  /** Whether the mission's only limits are of the kind that an import adds without being asked. */
  public static boolean areOnlyShared(Mission mission) {
    return LawRequirements.limits(mission).equals(List.of(LawRequirements.SHARED_CAPACITY));
  }

  /** The mission for a type of law that an option has asked for. See {@link #fit}. */
  public static Mission fitLaw(Mission mission, String type, Consumer<String> warnings) {
    return honours(type)
        ? mission
        : fit(mission, "the " + type + " law", "use the settle law", warnings);
  }

  public static boolean honours(String lawType) {
    return lawType.equals(LawSpec.DEFAULT.type());
  }

  /**
   * The mission for a law or model that an option has asked for. Commands that were written before
   * imports kept lifts and blocks must still run, so those alone are left out with a warning.
   *
   * @throws dev.roost.InputException if the mission has other limits
   */
  public static Mission fit(
      Mission mission, String subject, String advice, Consumer<String> warnings) {
    if (!areOnlyShared(mission)) {
      requireNone(mission, subject, advice);
      return mission;
    }
    warnings.accept(
        "%s cannot honour 'shared_capacity', so any number of robots may be in %s here; only the settle law on agents keeps to it"
            .formatted(
                subject,
                NameList.of(
                    mission.sharedCapacities().stream().map(each -> each.name()).toList())));
    return without(mission);
  }

  /** Throws if the mission has any limit, and names the option that leaves them out. */
  public static void requireNone(Mission mission, String subject, String advice) {
    LawRequirements.requireWeightless(mission, subject, advice + ", add " + OPTION);
  }
}
