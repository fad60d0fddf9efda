package dev.roost.harness.stress;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.Hardware;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.harness.fault.ScenarioWriter;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionKeys;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The scenario file of a stress run. It holds all of a trial but its mission, so the two files
 * repeat the run whatever the generator has become. docs/faults.md gives the format.
 */
public final class TrialScenario {
  private static final double MAX_DELAY_SECONDS = 60;

  private TrialScenario() {}

  /** Whether this scenario is that of a stress run. */
  public static boolean isOne(Node document) {
    return document.isMapping() && document.find("stress").isPresent();
  }

  public static String write(Trial trial) {
    FleetOptions fleet = trial.fleet();
    Map<String, Object> stress = new LinkedHashMap<>();
    stress.put("seed", trial.seed());
    stress.put("theme", word(trial.theme()));
    stress.put("delay", trial.link().delaySeconds());
    stress.put("loss", trial.link().loss());
    if (!fleet.shares().isEmpty()) {
      Map<String, Double> shares = new LinkedHashMap<>();
      fleet.shares().forEach((release, share) -> shares.put(release.toString(), share));
      stress.put("releases", shares);
    }
    fleet.console().ifPresent(release -> stress.put("console", release.toString()));
    if (fleet.signed()) {
      stress.put("signed", true);
    }
    Hardware hardware = fleet.hardware();
    if (!hardware.equals(Hardware.USUAL)) {
      Map<String, Double> chances = new LinkedHashMap<>();
      chances.put("without_left", hardware.withoutLeft());
      chances.put("without_routes", hardware.withoutRoutes());
      chances.put("silent", hardware.silent());
      chances.put("slow_to_leave", hardware.slowToLeave());
      chances.put("without_disk", hardware.withoutDisk());
      stress.put("hardware", chances);
    }
    return ScenarioWriter.write(trial.scenario(), trial.mission(), stress);
  }

  public static long seedOf(Node document) {
    return section(document).require("seed").wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public static Trial read(Node document, Mission mission) {
    Fields stress = section(document);
    FleetOptions fleet =
        new FleetOptions(
            stress.get("releases").map(node -> shares(node, mission)).orElse(Map.of()),
            stress.get("console").map(node -> release(node, mission)),
            stress.get("signed").map(Node::flag).orElse(false),
            true,
            stress.get("hardware").map(TrialScenario::hardware).orElse(Hardware.USUAL));
    LinkSettings link =
        new LinkSettings(
            stress
                .get("delay")
                .map(TrialScenario::delay)
                .orElse(LinkSettings.DEFAULT.delaySeconds()),
            stress.get("loss").map(ScenarioReader::fraction).orElse(LinkSettings.DEFAULT.loss()));
    return new Trial(
        seedOf(document),
        mission,
        fleet,
        link,
        ScenarioReader.readOfStress(document, mission),
        oneOf(stress.require("theme"), "theme", RandomFaults.Theme.values(), TrialScenario::word));
  }

  private static Fields section(Node document) {
    return document
        .require("stress")
        .fields("seed", "theme", "delay", "loss", "releases", "console", "signed", "hardware");
  }

  private static Hardware hardware(Node node) {
    Fields chances =
        node.fields("without_left", "without_routes", "silent", "slow_to_leave", "without_disk");
    ToDoubleFunction<String> chance =
        key -> chances.get(key).map(ScenarioReader::fraction).orElse(0.0);
    return new Hardware(
        chance.applyAsDouble("without_left"),
        chance.applyAsDouble("without_routes"),
        chance.applyAsDouble("silent"),
        chance.applyAsDouble("slow_to_leave"),
        chance.applyAsDouble("without_disk"));
  }

  private static Map<EarlierRelease, Double> shares(Node node, Mission mission) {
    Map<EarlierRelease, Double> shares = new EnumMap<>(EarlierRelease.class);
    for (Node.Entry entry : node.entries()) {
      shares.put(release(entry.key(), mission), ScenarioReader.fraction(entry.value()));
    }
    if (shares.values().stream().mapToDouble(Double::doubleValue).sum() > 1) {
      throw node.error("the shares of the releases add up to more than 1; lower one");
    }
    return shares;
  }

  private static EarlierRelease release(Node node, Mission mission) {
    EarlierRelease release =
        oneOf(node, "release", EarlierRelease.values(), EarlierRelease::toString);
    List<String> unknown = MissionKeys.unknownTo(release.missionKeys(), mission);
    if (!unknown.isEmpty()) {
      throw node.error(
          "release %s cannot read a mission with %s"
              .formatted(release, String.join(", ", unknown)));
    }
    return release;
  }

  private static double delay(Node node) {
    if (node.seconds() > MAX_DELAY_SECONDS) {
      throw node.error("the delay must be from 0 to 60 seconds");
    }
    return node.seconds();
  }

  private static <E> E oneOf(Node node, String what, E[] choices, Function<E, String> word) {
    List<String> words = Arrays.stream(choices).map(word).toList();
    return choices[words.indexOf(node.choice(what, words))];
  }

  private static String word(RandomFaults.Theme theme) {
    return theme.name().toLowerCase(Locale.ROOT);
  }
}
