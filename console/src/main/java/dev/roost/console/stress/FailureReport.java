package dev.roost.console.stress;

import dev.roost.document.TextFiles;
import dev.roost.harness.stress.Trial;
import dev.roost.harness.stress.TrialScenario;
import dev.roost.mission.MissionWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tells of a failed trial, with the two files and the command that repeat it. */
record FailureReport(Trial trial, String violation) {
  /** With the files in it, as lines to paste into a shell. */
  List<String> withFiles() {
    List<String> lines = head();
    lines.add("  Or paste these lines into a shell:");
    lines.addAll(pasted(missionName(), MissionWriter.write(trial.mission())));
    lines.addAll(pasted(scenarioName(), TrialScenario.write(trial)));
    lines.add(command(missionName(), scenarioName()));
    return lines;
  }

  /** Writes the files into the folder, and only names them. */
  List<String> writingFilesTo(Path folder) {
    Path mission = folder.resolve(missionName());
    Path scenario = folder.resolve(scenarioName());
    TextFiles.write(mission, MissionWriter.write(trial.mission()));
    TextFiles.write(scenario, TrialScenario.write(trial));
    List<String> lines = head();
    lines.add("  Or with: " + command(forShell(mission), forShell(scenario)));
    return lines;
  }

  private List<String> head() {
    List<String> lines = new ArrayList<>();
    lines.add("Seed " + trial.seed() + " failed " + violation);
    trial.describe().forEach(line -> lines.add("  " + line));
    lines.add("  Reproduce it with: roost stress --runs 1 --seed " + trial.seed());
    return lines;
  }

  private String missionName() {
    return "stress-" + trial.seed() + ".mission.yaml";
  }

  private String scenarioName() {
    return "stress-" + trial.seed() + ".scenario.yaml";
  }

  private static String command(String mission, String scenario) {
    return "roost simulate " + mission + " --faults " + scenario;
  }

  private static List<String> pasted(String name, String text) {
    return ("cat >" + name + " <<'END'\n" + text + "END").lines().toList();
  }

  private static String forShell(Path file) {
    String text = file.toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
