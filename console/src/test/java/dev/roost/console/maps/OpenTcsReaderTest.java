package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import dev.roost.mission.Lane;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenTcsReaderTest {
  private static final String MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <model version="7.0.0" name="plant">
        <point name="01" positionX="0" positionY="0" type="HALT_POSITION"/>
        <point name="P&amp;2" positionX="3000" positionY="-4000" type="PARK_POSITION"/>
        <point name="P3" positionX="3000" positionY="500" type="REPORT_POSITION"/>
        <path sourcePoint="01" destinationPoint="P&amp;2" length="6000" maxVelocity="1500" maxReverseVelocity="500" locked="false"/>
        <path sourcePoint="P&amp;2" destinationPoint="P3" length="1" maxVelocity="0" maxReverseVelocity="1000" locked="false"/>
        <path sourcePoint="01" destinationPoint="P3" length="10" maxVelocity="1000" maxReverseVelocity="0" locked="true"/>
        <location name="Press"><link point="P3"/></location>
      </model>
      """;

  @TempDir Path directory;

  @Test
  void readsMillimetresAndEachDirectionsSpeed() {
    ImportOutput outcome = ImportOutput.ofImport(directory, MODEL);

    assertThat(outcome.edges()).containsExactly("01 -> P&2 6.0", "P&2 -> 01 12.0", "P3 -> P&2 4.5");
    assertThat(outcome.position("P&2")).isEqualTo(new Position(3, -4));
    assertThat(outcome.err()).contains("no speed: '01' -> 'P3'", "'Press'", "may halt");
  }

  @Test
  void keepsBlocksAndTheChargersThatCanBeUsed() {
    String more =
        """
        <path name="ramp" sourcePoint="P3" destinationPoint="01"/>
        <locationType name="Dock"><allowedOperation name="CHARGE"/></locationType>
        <location name="Twice" type="Dock"><link point="01"/><link point="P3"/></location>
        <location name="Shut" type="Dock" locked="true"><link point="P&amp;2"/></location>
        <block name="Aisle" type="SAME_DIRECTION_ONLY">
          <member name="ramp"/><member name="P3"/><member name="Press"/>
        </block>
        </model>
        """;
    ImportOutput outcome = ImportOutput.ofImport(directory, MODEL.replace("</model>", more));

    assertThat(outcome.mission().sharedCapacities())
        .containsExactly(
            new SharedCapacity("Aisle", 1, List.of("P3"), List.of(new Lane("01", "P3"))));
    assertThat(outcome.mission().sites()).extracting(Site::chargers).containsExactly(1, 0, 0);
    assertThat(outcome.err())
        .contains(
            "go the same way: 'Aisle'",
            "out of blocks: 'Press'",
            "locked: 'Shut'",
            "first of them: 'Twice'");
  }

  @Test
  void readsOlderModels() {
    String old = MODEL.replace("positionX", "xPosition").replace("positionY", "yPosition");

    assertThat(ImportOutput.ofImport(directory, old).out())
        .isEqualTo(ImportOutput.ofImport(directory, MODEL).out());
  }

  @Test
  void neverOpensAnotherFile() {
    Path other =
        ImportOutput.save(directory.resolve("other"), "<!-- would break the model if read");
    String entity =
        "\n<!DOCTYPE model [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<model>&e;</model>";
    String externalDtd =
        MODEL.replace("<model", "<!DOCTYPE model SYSTEM '" + other.toUri() + "'><model");

    ImportOutput.ofImport(directory, entity)
        .assertRefused("map:2: the XML entity 'e' is not allowed");
    assertThat(ImportOutput.ofImport(directory, externalDtd).names()).hasSize(3);
  }

  @Test
  void refusesXmlThatIsBrokenOrPastTheLimits() {
    ImportOutput.ofImport(directory, MODEL.replace("</location>", ""))
        .assertRefused("map:10: not valid XML");
    ImportOutput.ofImport(directory, "<!DOCTYPE a [<!ENTITY b 'bb'>]><a>&b;</a>")
        .assertRefused("entity 'b'");
    ImportOutput.ofImport(directory, "<a>".repeat(100_000)).assertRefused("limit of 64 levels");
    ImportOutput.ofImport(directory, "<!DOCTYPE a [<!ELEMENT")
        .assertRefused("ends before its first element");
    ImportOutput.ofImport(directory, "<svg/>").assertRefused("not a map that Roost can read");
  }

  @Test
  void keepsPathNamesStartsAtAChargerAndNotesTheRest() {
    String more =
        """
        <locationType name="Dock"><allowedOperation name="CHARGE"/></locationType>
        <location name="Dock 1" type="Dock"><link point="P&amp;2"/></location>
        <path name="ramp" sourcePoint="P&amp;2" destinationPoint="P4" length="1"><peripheralOperation name="Open"/></path>
        <point name="P4" positionX="3000" positionY="-4000" positionZ="5000"/>
        </model>
        """;
    ImportOutput outcome = ImportOutput.ofImport(directory, MODEL.replace("</model>", more));
    assertThat(outcome.waypoints()).containsExactly("P3");
    assertThat(outcome.mission().graph().edges()).contains(new Edge(1, 3, 15).withId("ramp"));
    assertThat(outcome.mission().startCounts(9)).containsExactly(0, 9, 0, 0);
    assertThat(outcome.err()).contains("park positions", "doors");
  }
}
