package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From \\ To,A,B,C\nA,0,4,0\nB,4,0,2.5\nC,0,2.5,0",
        "Distances\n\n;A;B;C\nA;-;4;inf\nB;4;-;2,5\nC;inf;2,5;-",
        "site,a,b,c,Note\nA,0,4,0,ramp\nB,4,0,2.5\nC,0,2.5,0\nTotal,4,6.5,2.5",
        "site,A,B,C\nA,,4\nB,,,2.5\nC",
        "length (cm),A,B,C\nA\nB,400\nC,,250",
        "time,C,B,A\nA,0,4,0\nB,2.5,0,4\nC,0,2.5,0",
        "A,B,C\nA,0,4,0\nB,4,0,2.5\nC,0,2.5,0",
        "A,B,C\n0,4,0\n4,0,2.5\n0,2.5,0",
        "A,0,4,0\nB,4,0,2.5\nC,0,2.5,0",
        ",,,\n,,length,A,B,C\n,,A,0,4,0\n,,B,4,0,2.5\n,,C,0,2.5,0",
        "Hall 2\n,Distances\n,,A,B,C\n,A,0,4,0\n,B,4,0,2.5\n,C,0,2.5,0\nMeasured in May",
        ",,To\n,,A,B,C\nFrom,A,0,4,0\n,B,4,0,2.5\n,C,0,2.5,0",
        "Hall,2\nDetails,Values\nlength,A,B,C\n,-,-,-\nA,0,4,0\nB,4,0,2.5\nC,0,2.5,0",
        "C,B,A,length\n0,4,0,A\n2.5,0,4,B\n0,2.5,0,C",
        ",A,B,C\n,0,4,0\n,4,0,2.5\n,0,2.5,0",
        "Entfernung [mm],A,B,C\nA\nB,4000\nC,,2500",
        ",A,B,C\nA,0 m,4 m,0 m\nB,400cm,0 m,2.5 m\nC,0 m,0.0025 km,0 m",
        "   A    B    C\nA  0    4    0\nB  4    0    2.5\nC  0    2.5  0"
      })
  void readsLengthsHoweverTheyAreLabelled(String table) {
    ImportOutput outcome = ImportOutput.ofImport(directory, table);
    assertThat(outcome.edges())
        .containsExactly("A -> B 4.0", "B -> A 4.0", "B -> C 2.5", "C -> B 2.5");
    assertThat(outcome.err()).contains("took the table for a matrix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,0\n0,0,1\n1,0,0",
        "0.000e+00 1.000e+00 0.000e+00\n0.000e+00 0.000e+00 1.000e+00\n1.000e+00 0.000e+00 0.000e+00",
        ",1,2,3\n1,,x\n2,,,x\n3,x",
        "0,1,2,3\n1,0,1,0\n2,0,0,1\n3,1,0,0"
      })
  void readsMarksFromRowsToColumns(String table) {
    assertThat(ImportOutput.ofImport(directory, table).edges())
        .containsExactly("1 -> 2 0.0", "2 -> 3 0.0", "3 -> 1 0.0");
  }

  @Test
  void aBareMatrixOfDistancesKeepsItsFirstRow() {
    assertThat(ImportOutput.ofImport(directory, "0,7,9\n7,0,3\n9,3,0").edges())
        .hasSize(6)
        .contains("1 -> 3 9.0");
  }

  @Test
  void timesDoNotDependOnTheSpeed() {
    assertThat(
            ImportOutput.ofImport(directory, "time (min),A,B\nA,0,2\nB,3,0", "--speed=4").edges())
        .containsExactly("A -> B 120.0", "B -> A 180.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,5\n2,3,7\n3,1,4",
        "1,2\n2,3\n3,1",
        ",,1,2\n,,2,3\n,,3,1",
        "1,2,9,9\n2,3,9,9\n3,1,9,9",
        ",stop1,stop2\n0,1,2\n1,2,3\n2,3,1",
        ",from,to\n0,1,2\n1,2,3\n2,3,1"
      })
  void aListOfNumberedSitesIsNoMatrix(String table) {
    assertThat(ImportOutput.ofImport(directory, table).edges())
        .containsExactly("1 -> 2 0.0", "2 -> 3 0.0", "3 -> 1 0.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time（min）,A,B\nA,0,２\nB,3,0",
        "Minutes,A,B\nA,0,2\nB,3,0",
        "Fahrzeit [min],A,B\nA,0,2\nB,3,0",
        "From \\ To (min),A,B\nA,0,2\nB,3,0",
        "To \\ From (min),A,B\nA,0,3\nB,2,0",
        "Travel times in minutes\n,A,B\nA,0,2\nB,3,0",
        "time (mm:ss),A,B\nA,0:00,2:00\nB,3:00,0:00",
        ",A,B\nA,0:00:00,0:02:00\nB,3 min,0 s"
      })
  void findsTheUnitOfTimeWhereverItIsNamed(String table) {
    assertThat(ImportOutput.ofImport(directory, table, "--speed=4").edges())
        .containsExactly("A -> B 120.0", "B -> A 180.0");
  }

  @Test
  void saysWhichUnitItAssumed() {
    assertThat(ImportOutput.ofImport(directory, "time (shifts),A,B\nA,0,2\nB,3,0").err())
        .contains("unknown unit 'shifts'", "took times with no unit for seconds");
    assertThat(ImportOutput.ofImport(directory, ",A,B\nA,0,2\nB,3,0").err())
        .contains("of lengths in metres");
  }

  @Test
  void rowsAndColumnsMayNameDifferentSites() {
    String table = "%s,East,West\nA,4,\nB,6,5\nC,,7";

    assertThat(ImportOutput.ofImport(directory, table.formatted("distance"), "--one-way").edges())
        .containsExactly("A -> East 4.0", "B -> East 6.0", "B -> West 5.0", "C -> West 7.0");
    assertThat(
            ImportOutput.ofImport(directory, "Bays,Gates\n" + table.formatted("distance")).edges())
        .contains("A -> East 4.0");
    ImportOutput.ofImport(directory, table.formatted("Bay"))
        .assertRefused("map:1:", "looks like a matrix", "in place of 'Bay'");
    assertThat(ImportOutput.ofImport(directory, "Bay,A,B\nA,0,4\nB,4,0\nC,,7\nD,2").edges())
        .contains("C -> B 7.0", "D -> A 2.0");
  }

  @Test
  void sitesMayHaveTheNamesOfAListsHeadings() {
    assertThat(ImportOutput.ofImport(directory, ",Start,End\nStart,0,4\nEnd,5,0").edges())
        .containsExactly("Start -> End 4.0", "End -> Start 5.0");
  }

  @Test
  void refusesAValueWithNoColumn() {
    ImportOutput.ofImport(directory, ",A,B\nA,0,1\nB,1,0,4").assertRefused("map:3:", "more values");
  }

  @Test
  void aSpoiltCellIsAnErrorAndMakesNoListOfEdges() {
    String table = "site;A;B;C\nA;0;%s;1\nB;1,5;0;1\nC;1;1;0";
    ImportOutput.ofImport(directory, table.formatted("#DIV/0!")).assertRefused("map:2:", "#DIV/0!");
    ImportOutput.ofImport(directory, table.formatted("1.250"))
        .assertRefused("map:2:", "decimal comma");
    ImportOutput.ofImport(directory, "0,1,2\n1,0,far\n2,5,0").assertRefused("map:2:", "'far'");
  }
}
