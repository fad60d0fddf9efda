package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.document.TextFiles;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the JSON Schema and the reader to each other, with Ajv and js-yaml as the editor. */
class MissionSchemaTest {
  private static final String SITES =
      "sites: {A: {target: 25%, position: {x: 1, y: 2}}, 01: {target: 75%}}\n";
  private static final String CHAIN = SITES + "links: [{from: A, to: 01, travel_time: 2 min}]\n";

  private static final List<String> LAWS =
      List.of(
          "law: settle",
          "law: {type: custom, name: mine, max_rate: 2, parameters: {a: 2%, b: [1, x], c: {01: true}}}",
          "law: {type: quadratic, gain: 1.0e-9}",
          "law: {type: linear, max_rate: .inf}",
          "law: {type: polynomial, variables: shares, rates: [{from: A, to: 01, terms: [{c: -1}, {c: 2, powers: {A: 2}}]}]}",
          "law: {type: constant, rates: [[A, 01, 0.5], {from: 01, to: A, rate: 1}]}",
          "law: {type: schedule, phases: [{until: 5, rates: [[A, 01, 1]]}, {rates: []}]}");

  @TempDir Path directory;

  @Test
  void acceptsEveryExampleEveryLawAndAllThatRoostWrites() throws IOException {
    List<String> missions = new ArrayList<>(examples());
    LAWS.forEach(law -> missions.add(CHAIN + law));
    missions.add("duration: 9\nzones: {z: {brokers: [b]}}\nsites: {A: {target: 1, zone: z}}");
    missions.add(ImportOutput.of("init", "grid").out());
    List<String> warnings = new ArrayList<>();
    List<Mission> read =
        missions.stream().map(text -> MissionReader.parse(text, text, warnings::add)).toList();
    read.forEach(mission -> missions.add(MissionWriter.write(mission)));

    assertThat(read).extracting(mission -> mission.law().type()).containsAll(LawSpec.TYPES);
    assertThat(warnings).isEmpty();
    assertThat(verdicts(missions)).hasSameSizeAs(missions).containsOnly("valid");
  }

  @Test
  void refusesWhatTheReaderRefuses() {
    List<String> missions =
        List.of(
            "name: x",
            "sites: {A: {target: -1}}",
            "sites: {A: {traget: 1}}",
            "sites: {A: {target: 1, position: [1]}}",
            SITES + "links: [[A]]",
            SITES + "robots: 0",
            SITES + "duration: 0",
            SITES + "format: 2",
            SITES + "law: {type: setle}",
            SITES + "law: {type: custom}",
            SITES + "law: {type: custom, name: linear}",
            SITES + "law: {type: custom, name: java.lang.Thread}",
            SITES + "law: {type: custom, name: mine, parameters: {a: [[1]]}}",
            SITES + "law: {type: settle, rates: []}",
            SITES + "law: {type: schedule}");

    assertThat(verdicts(missions)).hasSameSizeAs(missions).doesNotContain("valid");
    assertThat(missions)
        .allSatisfy(
            text ->
                assertThatThrownBy(() -> MissionReader.parse(text, "", warning -> {}))
                    .isInstanceOf(InputException.class));
  }

  private static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Checkout.path("examples"))) {
      List<String> examples =
          files
              .filter(file -> file.toString().endsWith(".yaml"))
              .map(file -> TextFiles.read(file, warning -> {}))
              .filter(text -> text.lines().anyMatch(line -> line.startsWith("sites:")))
              .toList();
      assertThat(examples).isNotEmpty();
      return examples;
    }
  }

  private List<String> verdicts(List<String> missions) {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "node",
                Checkout.path("console/src/test/schema/validate.js"),
                Checkout.path("schema/mission.schema.json")));
    missions.forEach(
        text -> command.add(ImportOutput.save(directory.resolve(command.size() + ".yaml"), text)));
    return ChildProcess.run(command.toArray()).lines().toList();
  }
}
