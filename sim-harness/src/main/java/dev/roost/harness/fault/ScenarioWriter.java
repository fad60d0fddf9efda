package dev.roost.harness.fault;

import static java.util.stream.Collectors.joining;

import dev.roost.document.Yaml;
import dev.roost.mission.Mission;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the scenario of a stress run, which {@link ScenarioReader#readOfStress} reads exactly. */
public final class ScenarioWriter {
  private final Mission mission;
  private final Map<String, Object> keys = new LinkedHashMap<>();

  private ScenarioWriter(Mission mission) {
    this.mission = mission;
  }

  /** The file, with these entries in its {@code stress} section. */
  public static String write(Scenario scenario, Mission mission, Map<String, Object> stress) {
    return "format: "
        + ScenarioReader.FORMAT
        + "\n"
        + Yaml.block(Map.of("stress", stress))
        + (scenario.episodes().isEmpty() ? "faults: []\n" : "faults:\n")
        + scenario.episodes().stream()
            .map(episode -> new ScenarioWriter(mission).item(episode))
            .collect(joining());
  }

  private String item(Scenario.Episode episode) {
    FaultType type = addKeysOf(episode.fault());
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("at", episode.atSeconds());
    if (type.lasts() || episode.forSeconds() > 0) {
      item.put("for", episode.forSeconds());
    }
    item.put("type", type.word());
    item.putAll(keys);
    if (episode.fault() instanceof Fault.Revise revise) {
      String block = Yaml.block(item) + "mission: |\n" + revise.mission().indent(2);
      return "  - " + block.indent(4).stripLeading();
    }
    return "  - " + Yaml.flow(item) + "\n";
  }

  private FaultType addKeysOf(Fault fault) {
    if (fault instanceof Fault.Crash crash) {
      pick(crash.robots()).put("power_cut", crash.powerCut());
      return FaultType.CRASH;
    } else if (fault instanceof Fault.Restart restart) {
      pick(restart.robots()).flag("power_cut", restart.powerCut()).flag("wipe", restart.wipe());
      return FaultType.RESTART;
    } else if (fault instanceof Fault.Join join) {
      put("robots", join.robots());
      join.site().ifPresent(site -> put("site", site));
      return FaultType.JOIN;
    } else if (fault instanceof Fault.Freeze freeze) {
      pick(freeze.robots());
      return FaultType.FREEZE;
    } else if (fault instanceof Fault.Drift drift) {
      pick(drift.robots()).put("speed", drift.speed());
      return FaultType.DRIFT;
    } else if (fault instanceof Fault.BadDrive drive) {
      pick(drive.robots());
      return drive.hangs() ? FaultType.DRIVE_HANGS : FaultType.DRIVE_FAILS;
    } else if (fault instanceof Fault.WeakBattery weak) {
      pick(weak.robots()).put("lasts", weak.lasts());
      return FaultType.WEAK_BATTERY;
    } else if (fault instanceof Fault.CarryOff gone) {
      pick(gone.robots());
      return FaultType.CARRY_OFF;
    } else if (fault instanceof Fault.DuplicateId duplicate) {
      pick(duplicate.robots());
      return FaultType.DUPLICATE_ID;
    } else if (fault instanceof Fault.WrongKey wrong) {
      pick(wrong.robots());
      return FaultType.WRONG_KEY;
    }
    return addKeysOfHardware(fault);
  }

  private FaultType addKeysOfHardware(Fault fault) {
    if (fault instanceof Fault.Stall stall) {
      pick(stall.robots());
      return FaultType.STALL;
    } else if (fault instanceof Fault.VehicleOffline offline) {
      pick(offline.robots());
      return FaultType.VEHICLE_OFFLINE;
    } else if (fault instanceof Fault.SlowDisk slow) {
      pick(slow.robots()).put("delay", slow.delaySeconds());
      return FaultType.SLOW_DISK;
    } else if (fault instanceof Fault.DiskFails fails) {
      pick(fails.robots());
      return FaultType.DISK_FAILS;
    } else if (fault instanceof Fault.Tow tow) {
      pick(tow.robots());
      return FaultType.TOW;
    }
    return addKeysOfNetworks(fault);
  }

  private FaultType addKeysOfNetworks(Fault fault) {
    if (fault instanceof Fault.BrokerRestart) {
      return FaultType.BROKER_RESTART;
    } else if (fault instanceof Fault.Noise noise) {
      put("loss", noise.loss()).put("duplicates", noise.duplicates());
      put("delay", noise.delaySeconds()).put("jitter", noise.jitterSeconds());
      return FaultType.NOISE;
    } else if (fault instanceof Fault.Split split) {
      pick(split.robots()).direction(split.blocked());
      return FaultType.SPLIT;
    } else if (fault instanceof Fault.Cut cut) {
      pick(cut.robots()).direction(cut.blocked());
      return FaultType.CUT;
    } else if (fault instanceof Fault.DeadSpot spot) {
      put("site", spot.site());
      return FaultType.DEAD_SPOT;
    } else if (fault instanceof Fault.ZoneDown down) {
      put("zone", down.zone());
      return FaultType.ZONE_DOWN;
    } else if (fault instanceof Fault.FalseCensus census) {
      put("site", census.site()).put("version", census.version());
      put("mission_time_ms", census.missionMillis()).put("count", census.count());
      return FaultType.FALSE_CENSUS;
    }
    return addKeysOfFloorsAndOrders(fault);
  }

  private FaultType addKeysOfFloorsAndOrders(Fault fault) {
    if (fault instanceof Fault.Block block) {
      put("from", block.from()).put("to", block.to());
      return FaultType.BLOCK;
    } else if (fault instanceof Fault.DeadCharger dead) {
      put("site", dead.site());
      return FaultType.DEAD_CHARGER;
    } else if (fault instanceof Fault.Close close) {
      List<String> places = close.places();
      if (places.size() == 1) {
        put("site", places.get(0));
      } else {
        put("from", places.get(0)).put("to", places.get(1));
      }
      return FaultType.CLOSE;
    } else if (fault instanceof Fault.Recall recall) {
      pick(recall.robots()).put("to", recall.site());
      return FaultType.RECALL;
    } else if (fault instanceof Fault.Pause) {
      return FaultType.PAUSE;
    } else if (fault instanceof Fault.Retarget retarget) {
      put("target", byPlace(retarget.weights()));
      return FaultType.RETARGET;
    } else if (fault instanceof Fault.Revise) {
      return FaultType.REVISE;
    }
    throw new AssertionError(fault);
  }

  private Map<String, Double> byPlace(List<Double> weights) {
    Map<String, Double> target = new LinkedHashMap<>();
    for (int place = 0; place < weights.size(); place++) {
      if (weights.get(place) > 0) {
        target.put(mission.graph().name(place), weights.get(place));
      }
    }
    return target;
  }

  private ScenarioWriter pick(RobotSelection robots) {
    String percent = BigDecimal.valueOf(robots.part()).movePointRight(2).toPlainString() + "%";
    put("robots", robots.count() > 0 ? robots.count() : percent);
    flag("counters", robots.counters());
    robots.site().ifPresent(site -> put("site", site));
    return this;
  }

  private ScenarioWriter flag(String key, boolean set) {
    return set ? put(key, true) : this;
  }

  private void direction(Fault.Direction blocked) {
    put("direction", blocked.name().toLowerCase(Locale.ROOT));
  }

  private ScenarioWriter put(String key, Object value) {
    keys.put(key, value);
    return this;
  }
}
