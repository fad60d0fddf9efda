package dev.roost.console.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+A1", "@SUM(A1)", "\tx", "\rx", "  =1", "＝1"})
  void disarmsWhatASpreadsheetWouldEvaluate(String name) {
    assertThat(CsvTable.guard(name)).isEqualTo("'" + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no", "01", "1e3", "Halle Süd", "a/b", "#1", "a=b", "r-1"})
  void leavesOtherNamesAsTheyAre(String name) {
    assertThat(CsvTable.guard(name)).isEqualTo(name);
  }

  @Test
  void quotesTextAndLeavesNumbersBare() throws IOException {
    StringBuilder out = new StringBuilder();
    CsvTable table = new CsvTable(out, "a", "b", "c", "d");
    table.row("01", -3, 20_000_000.0, -0.25);
    table.row("say \"hi\",\nthen", null, Double.NaN, "=A1");
    assertThat(out.toString())
        .isEqualTo("a,b,c,d\n\"01\",-3,20000000,-0.25\n\"say \"\"hi\"\",\nthen\",,,\"'=A1\"\n");
  }
}
