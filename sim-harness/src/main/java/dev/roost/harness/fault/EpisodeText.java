package dev.roost.harness.fault;

import dev.roost.document.Spelling;
import dev.roost.harness.fault.Fault.Direction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Puts episodes into words, for timelines and failure reports. */
final class EpisodeText {
  private static final int MOST_NAMED = 20;

  private EpisodeText() {}

  static String of(Scenario.Episode episode) {
    String span = episode.forSeconds() > 0 ? " for " + number(episode.forSeconds()) + " s" : "";
    return of(episode.fault()) + span;
  }

  static String of(Scenario.Episode episode, List<String> struck) {
    return struck.isEmpty()
        ? "skipped, since no running robot matched: " + of(episode)
        : of(episode) + ": " + Spelling.some(struck.stream().sorted().toList(), MOST_NAMED);
  }

  private static String of(Fault fault) {
    if (fault instanceof Fault.Crash crash) {
      return (crash.powerCut() ? "power cut of " : "crash of ") + of(crash.robots());
    } else if (fault instanceof Fault.Restart restart) {
      return "restart of "
          + of(restart.robots())
          + (restart.wipe() ? " with blank disks" : "")
          + (restart.powerCut() ? ", without power" : ", down");
    } else if (fault instanceof Fault.Join join) {
      return counted(join.robots(), "new robot") + join.site().map(s -> " at " + s).orElse("");
    } else if (fault instanceof Fault.Freeze freeze) {
      return of(freeze.robots()) + " frozen";
    } else if (fault instanceof Fault.BrokerRestart) {
      return "broker down";
    } else if (fault instanceof Fault.Noise noise) {
      return "noise (%s%% lost, %s%% doubled, %s to %s s later)"
          .formatted(
              number(100 * noise.loss()),
              number(100 * noise.duplicates()),
              number(noise.delaySeconds()),
              number(noise.delaySeconds() + noise.jitterSeconds()));
    } else if (fault instanceof Fault.Split split) {
      return of(split.robots()) + " split off" + of(split.blocked());
    } else if (fault instanceof Fault.Cut cut) {
      return of(cut.robots()) + " cut from the broker" + of(cut.blocked());
    } else if (fault instanceof Fault.Drift drift) {
      return "clocks of " + of(drift.robots()) + " at " + number(drift.speed()) + " times speed";
    } else if (fault instanceof Fault.BadDrive drive) {
      return "moves of " + of(drive.robots()) + (drive.hangs() ? " never finish" : " fail");
    } else if (fault instanceof Fault.DeadSpot spot) {
      return "dead spot at " + spot.site();
    } else if (fault instanceof Fault.Block block) {
      return "lane " + block.from() + " - " + block.to() + " blocked";
    } else if (fault instanceof Fault.Pause) {
      return "pause";
    }
    return ofRarer(fault);
  }

  private static String ofRarer(Fault fault) {
    if (fault instanceof Fault.DeadCharger dead) {
      return "chargers at " + dead.site() + " dead";
    } else if (fault instanceof Fault.WeakBattery weak) {
      return "batteries of "
          + of(weak.robots())
          + " last "
          + number(100 * weak.lasts())
          + "% as long";
    } else if (fault instanceof Fault.Close close) {
      return String.join(" - ", close.places()) + " closed";
    } else if (fault instanceof Fault.Recall recall) {
      return of(recall.robots()) + " recalled to " + recall.site();
    } else if (fault instanceof Fault.Stall stall) {
      return of(stall.robots()) + " stalled";
    } else if (fault instanceof Fault.VehicleOffline offline) {
      return "vehicles of " + of(offline.robots()) + " offline";
    } else if (fault instanceof Fault.SlowDisk slow) {
      return "disks of " + of(slow.robots()) + " slower by " + number(slow.delaySeconds()) + " s";
    } else if (fault instanceof Fault.DiskFails fails) {
      return "disks of " + of(fails.robots()) + " fail";
    } else if (fault instanceof Fault.Tow tow) {
      return "breakdown of " + of(tow.robots()) + ", left standing";
    } else if (fault instanceof Fault.CarryOff gone) {
      return "crash of " + of(gone.robots()) + ", left standing";
    } else if (fault instanceof Fault.ZoneDown down) {
      return "broker of zone " + down.zone() + " down";
    } else if (fault instanceof Fault.DuplicateId duplicate) {
      return "ids of " + of(duplicate.robots()) + " used twice";
    } else if (fault instanceof Fault.WrongKey wrong) {
      return "wrong operator key on " + of(wrong.robots());
    } else if (fault instanceof Fault.FalseCensus census) {
      return "false census of %s with version %d".formatted(census.site(), census.version());
    }
    return fault instanceof Fault.Revise ? "new map" : "new target";
  }

  private static String of(RobotSelection pick) {
    String noun = pick.counters() ? "counter" : "robot";
    String who =
        pick.count() > 0
            ? counted(pick.count(), noun)
            : number(100 * pick.part()) + "% of the " + noun + "s";
    return who + pick.site().map(site -> " at " + site).orElse("");
  }

  private static String of(Direction blocked) {
    return switch (blocked) {
      case IN -> " (hearing nothing)";
      case OUT -> " (unheard)";
      case BOTH -> "";
    };
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
