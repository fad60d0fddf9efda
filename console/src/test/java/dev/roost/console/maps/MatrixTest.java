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
        "1,2,9,9\n2,3,9,9\n3,1,9,9",
        ",stop1,stop2\n0,1,2\n1,2,3\n2,3,1",
        ",from,to\n0,1,2\n1,2,3\n2,3,1"
      })
  void aListOfNumberedSitesIsNoMatrix(String table) {
    assertThat(ImportOutput.ofImport(directory, table).edges())
        .containsExactly("1 -> 2 0.0", "2 -> 3 0.0", "3 -> 1 0.0");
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
