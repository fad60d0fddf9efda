package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.mission.Site.Position;
import java.nio.file.Path;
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
    Outcome outcome = Outcome.ofImport(directory, MODEL);

    assertThat(outcome.edges()).containsExactly("01 -> P&2 6.0", "P&2 -> 01 12.0", "P3 -> P&2 4.5");
    assertThat(outcome.position("P&2")).isEqualTo(new Position(3, -4));
    assertThat(outcome.err()).contains("no speed: '01' -> 'P3'", "'Press'", "may halt");
  }

  @Test
  void readsOlderModels() {
    String old = MODEL.replace("positionX", "xPosition").replace("positionY", "yPosition");

    assertThat(Outcome.ofImport(directory, old).out())
        .isEqualTo(Outcome.ofImport(directory, MODEL).out());
  }

  @Test
  void neverOpensAnotherFile() {
    Path other = Outcome.save(directory.resolve("other"), "<!-- would break the model if read");
    String entity =
        "\n<!DOCTYPE model [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<model>&e;</model>";
    String externalDtd =
        MODEL.replace("<model", "<!DOCTYPE model SYSTEM '" + other.toUri() + "'><model");

    Outcome.ofImport(directory, entity).assertRefused("map:2: the XML entity 'e' is not allowed");
    assertThat(Outcome.ofImport(directory, externalDtd).names()).hasSize(3);
  }

  @Test
  void refusesXmlThatIsBrokenOrPastTheLimits() {
    Outcome.ofImport(directory, MODEL.replace("</location>", ""))
        .assertRefused("map:10: not valid XML");
    Outcome.ofImport(directory, "<!DOCTYPE a [<!ENTITY b 'bb'>]><a>&b;</a>")
        .assertRefused("entity 'b'");
    Outcome.ofImport(directory, "<a>".repeat(100_000)).assertRefused("limit of 64 levels");
    Outcome.ofImport(directory, "<!DOCTYPE a [<!ELEMENT")
        .assertRefused("ends before its first element");
    Outcome.ofImport(directory, "<svg/>").assertRefused("not a map that Roost can read");
  }
}
