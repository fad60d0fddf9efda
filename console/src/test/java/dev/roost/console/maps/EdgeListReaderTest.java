package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListReaderTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,travel_time\n01,#1,1.25\n#1,Halle Süd,2.5",
        "\uFEFFSource,TARGET,Travel Time (s)\r\n\"01\", #1 ,\"1,25\"\r\n\r\n#1,Halle Süd,2.5,,\r\n",
        "sep=;\nRoutes, east wing;;\n;;\nFrom;To;Length [mm]\n01;#1;1250\n;;\n#1;Halle Süd;2500,0\n",
        "to\tnote\tfrom\tdistance\n#1\t\t01\t1,250\nHalle Süd\t5\" pipe\t#1\t2,5\n",
        ",from,to,time\n,01,#1,1250 ms\n,from,to,time\n,#1,Halle Süd,2.5 s\n"
      })
  void readsATableHoweverItWasSaved(String table) {
    assertThat(ImportOutput.ofImport(directory, table).edges())
        .containsExactly(
            "01 -> #1 1.25", "#1 -> 01 1.25", "#1 -> Halle Süd 2.5", "Halle Süd -> #1 2.5");
  }

  @Test
  void namesThatLookAlikeAreOneSiteAndNearOnesAreNoted() {
    ImportOutput outcome =
        ImportOutput.ofImport(directory, "from,to\nHalle Süd,Dock\nHalle\u00A0Su\u0308d,dock");

    assertThat(outcome.names()).containsExactly("Halle Süd", "Dock", "dock");
    assertThat(outcome.err()).contains("only in case or spaces: 'dock'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to A,B B,C                | --speed=1 | AB BA BC CB | for two-way
          from,to A,B B,C                | --one-way | AB BC       | cannot get both to and from
          from,to A,B B,C C,A            | --speed=1 | AB BC CA    | for one-way
          from,to A,B B,A B,C            | --speed=1 | AB BA BC    | for one-way
          from,to,oneway A,B,x B,C,      | --speed=1 | AB BC CB    | note
          from,to,oneway A,B,x B,C,      | --two-way | AB BA BC CB | note
          from,to,dir A,B,both B,C,back  | --speed=1 | AB BA CB    | note
          from,to A,B B,A B,C C,D        | --speed=1 | AB BA BC CB CD DC | only 2 of 4 sites
          from,to A,B B,A B,C C,D        | --one-way | AB BA BC CD | cannot get both to and from
          Source,Target,Type A,B,Directed B,C,Undirected | --speed=1 | AB BC CB | 'Type' for 'direction'
          Source,Target,Type A,B,Ramp    | --speed=1 | AB BA       | ignored the column 'Type'
          line,stop1,stop2 x,A,B x,B,C   | --one-way | AB BC       | 'stop2' for 'to'
          to_bay,from_bay A,B            | --one-way | BA          | 'from_bay' for 'from'
          desde,hasta,length A,B,1       | --one-way | AB          | 'desde' for 'from'
          A1,A2 A2,B                     | --one-way | AA AB       | found no header
          Plan A;B;1,5 B;C;2             | --speed=1 | AB BA BC CB | found no header
          """)
  void worksOutDirectionsAndSaysHow(String rows, String option, String edges, String note) {
    ImportOutput outcome = ImportOutput.ofImport(directory, rows.replace(' ', '\n'), option);

    assertThat(outcome.edges())
        .map(edge -> edge.replaceAll("[^A-Z]", ""))
        .containsExactly(edges.split(" "));
    assertThat(outcome.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,length A,B,1,5             | 2: this row has 4 cells under 3 headings
          from;to;length A;B;1,250           | 2: length '1,250' could mean 1250 or 1.25
          from;to;length A;B;0,5 B;C;1.250   | 3: '1.250' has a point where other numbers have a decimal comma
          from,to,length A,B,-2              | 2: length '-2' is negative
          from,to A,B C                      | 3: an edge needs both 'from' and 'to'
          from,to A,B "C,D E,F               | 3: a quote opens here and is never closed
          from,to,To A,B,C                   | 1: the column 'To' is given twice
          desde,hasta A,B B,C                | 1: cannot tell whether 'desde' and 'hasta' are headings
          A,B,name 0,5,A 5,0,B               | 1: cannot tell whether 'A' and 'B' are headings
          some words of prose                | 1: this is not a map that Roost can read
          """)
  void refusesWhatIsAmbiguous(String rows, String message) {
    ImportOutput.ofImport(directory, rows.replace(' ', '\n')).assertRefused("map:" + message);
  }

  @Test
  void aWayBackThatIsListedKeepsItsOwnTime() {
    assertThat(ImportOutput.ofImport(directory, "from,to,time\nA,B,2\nB,A,7\nB,C,1\nC,D,1").edges())
        .contains("A -> B 2.0", "B -> A 7.0", "C -> B 1.0");
  }

  @Test
  void keepsIdsAndSpeedLimits() {
    assertThat(
            ImportOutput.ofImport(
                    directory, "from,to,Lane ID,speed [km/h],length\nA,B,007,1.8,3", "--one-way")
                .mission()
                .graph()
                .edges())
        .containsExactly(new Edge(0, 1, 6).withId("007").withMaxSpeed(0.5));
  }
}
