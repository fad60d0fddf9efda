package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unit or a frame that a file names is used, or else a note says that it was not. */
class StatedUnitsTest {
  private static final String ROUTES =
      """
      {"crs": {"type": "name", "properties": {"name": "%s"}}, "features": [
        {"properties": {"id": 1, "frame": "%s"}, "geometry": {"type": "Point", "coordinates": [10, 60]}},
        {"properties": {"id": 2, "frame": "%2$s"}, "geometry": {"type": "Point", "coordinates": [%s, 60]}},
        {"properties": {"id": 3, "startid": 1, "endid": 2}}]}
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time            | 0:01:30
          time            | 01:30.0
          time            | 12:01:30 AM
          time            | 0 days 00:01:30
          time            | 1:30 min
          time            | 1m30s
          time            | 1 min 30 sec
          time            | 1,5 Minutes
          time            | PT1M30S
          time (h)        | 90 s
          time (h)        | 0.025
          time (mm:ss)    | 1:30
          Time in minutes | 1.5
          time / min      | 1.5
          minutes         | 1.5
          ｔｉｍｅ（ｓ）  | ９０
          length (mm)     | 0.09 km
          """)
  void readsNinetySeconds(String heading, String cell) {
    ImportOutput outcome = edge(heading, cell);

    assertThat(outcome.edges()).containsExactly("A -> B 90.0");
    assertThat(outcome.err()).doesNotContain("no unit");
  }

  @Test
  void doesNotGuessAtAClock() {
    edge("time", "1:30").assertRefused("map:2:", "'1:30' could be", "mm:ss");
    edge("time (mm:ss)", "1.30").assertRefused("map:2:", "lacks the colon");
    edge("time", "3 km").assertRefused("map:2:", "'3 km'");
    assertThat(edge("time (hh:mm)", "1:30").edges()).containsExactly("A -> B 5400.0");
  }

  @Test
  void saysThatBareTimesAreSeconds() {
    assertThat(edge("time", "90").err()).contains("took times with no unit for seconds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph { units=ft; a -- b }                                          | units = ft
          graph { graph [inputscale=72]; a -- b }                             | inputscale = 72
          <graphml><graph><data key="crs">EPSG:2263</data><node id="a"/></graph></graphml> | crs = EPSG:2263
          {"crs_name": "EPSG:3414", "levels": {"L": {"vertices": [[0, 0]]}}}  | crs_name = EPSG:3414
          {"layouts": [{"lengthUnit": "mm", "nodes": [{"nodeId": "a"}]}]}     | lengthUnit = mm
          """)
  void namesAFrameOrUnitThatItDoesNotUse(String map, String named) {
    ImportOutput outcome = ImportOutput.ofImport(directory, map);

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.err()).contains("did not use the file's own frame or units", named);
  }

  @Test
  void aRouteGraphInDegreesBecomesMetres() {
    ImportOutput outcome =
        ImportOutput.ofImport(directory, ROUTES.formatted("CRS84", "map", 10.001));

    // At 60° north, WGS 84 has 55.800 km to a degree of longitude.
    assertThat(outcome.mission().graph().edge(0).travelSeconds()).isCloseTo(55.8, within(0.001));
  }

  @Test
  void aRouteGraphInMetresStaysSoWhateverSystemItNames() {
    ImportOutput outcome = ImportOutput.ofImport(directory, ROUTES.formatted("CRS84", "hall", 14));

    assertThat(outcome.edges()).containsExactly("1 -> 2 4.0");
    assertThat(outcome.err()).contains("did not use the file's crs: 'CRS84'", "'frame'", "'hall'");
  }

  private ImportOutput edge(String heading, String cell) {
    return ImportOutput.ofImport(directory, "from;to;" + heading + "\nA;B;" + cell, "--one-way");
  }
}
