package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DotReaderTest {
  @TempDir Path directory;

  @Test
  void readsTheWholeGrammar() {
    ImportOutput outcome =
        ImportOutput.ofImport(
            directory,
            """
            # from a preprocessor
            /* a comment, with { and " */ strict DiGraph "site plan" {
              rankdir = LR; graph [splines=true] node [shape=box, label="\\N"]
              01 [pos="0,0!"]; "Halle " + "Süd" [pos="3,4"][label=<<b>south</b> hall>]
              01:out:e -> "Halle Süd" -> 01 // a chain
              subgraph cluster_1 { edge [travel_time=7]; a->b [dir=both] }
              01 -> {a; b} [length=2; dir=back]
              "say \\"hi\\"" -> -1.5
              a -> 01 [style=invis]
            }
            """);

    assertThat(outcome.edges())
        .containsExactly(
            "01 -> Halle Süd 5.0",
            "Halle Süd -> 01 5.0",
            "a -> 01 2.0",
            "a -> b 7.0",
            "b -> 01 2.0",
            "b -> a 7.0",
            "say \"hi\" -> -1.5 0.0");
    assertThat(outcome.err()).contains("'shape'", "invisible edges", "a travel time of 0");
  }

  @Test
  void anUndirectedGraphIsTwoWay() {
    assertThat(ImportOutput.ofImport(directory, "graph{a--b;c}").edges())
        .containsExactly("a -> b 0.0", "b -> a 0.0");
  }

  @Test
  void namesTheLineOfAFault() {
    ImportOutput.ofImport(directory, "graph {\na --\n}").assertRefused("map:3:", "expected a name");
    ImportOutput.ofImport(directory, "graph {\n\"a -- b\n}")
        .assertRefused("map:2:", "closing quote");
    ImportOutput.ofImport(directory, "graph {\na -- b").assertRefused("'}' at the end of the file");
    ImportOutput.ofImport(directory, "graph " + "{".repeat(100_000))
        .assertRefused("limit of 64 levels");
    ImportOutput.ofImport(directory, "graph {}").assertRefused("has no nodes");
  }
}
