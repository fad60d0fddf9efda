package dev.roost.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  @Test
  void readsCharactersOfTwoHalvesWhereverTheParsersBufferEnds() {
    for (String lead : List.of("", "\n")) {
      Node list = parse(lead + "- 🤖🤖🤖🤖🤖🤖🤖🤖\n".repeat(5000));

      assertThat(list.items()).hasSize(5000).allMatch(item -> item.text().equals("🤖".repeat(8)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.1       | 0.1
          0,10      | 0.1
          0,125     | 0.125
          -1,5      | -1.5
          10%       | 0.1
          12,5 %    | 0.125
          1e3       | 1000
          1,5e-3    | 0.0015
          010       | 10
          1.250     | 1.25
          1,234.5   | 1234.5
          1.234,5   | 1234.5
          1,000,000 | 1000000
          1'000     | 1000
          10 000    | 10000
          ` "7" `   | 7
          """)
  void readsANumberAsTypedInABlockOrAFlow(String typed, double meant) {
    assertThat(parse("a: " + typed).require("a").number()).isEqualTo(meant);
    assertThat(parse("{a: " + typed + ", b: " + typed + "}").entries())
        .extracting(entry -> entry.value().number())
        .containsExactly(meant, meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,250  | could mean 1250 or 1.25
          .nan   | is not a number
          0x10   | is not a number
          1d     | is not a number
          1e999  | is too large
          [1]    | expected a number, but found a list
          """)
  void refusesWhatIsNotClearlyANumber(String typed, String cause) {
    assertThatThrownBy(() -> parse("\na: " + typed).require("a").number())
        .hasMessageStartingWith("file:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void readsWholeNumbersAndTimes() {
    assertThat(parse("1,000").integer(0, 5000)).isEqualTo(1000);
    assertThatThrownBy(() -> parse("1.000").integer(0, 5000)).hasMessageContaining("1000 or 1;");
    assertThatThrownBy(() -> parse("2.5").integer(0, 5)).hasMessageContaining("whole number");
    assertThat(parse("[90, 90s, 1.5 min, 250 ms]").items())
        .extracting(Node::seconds)
        .containsExactly(90.0, 90.0, 90.0, 0.25);
  }

  @Test
  void spacingTellsADecimalCommaInAList() {
    assertThat(pair("[1,5, -2,25]")).containsExactly("1,5", "-2,25");
    assertThat(pair("[1,5, 2]")).containsExactly("1,5", "2");
    assertThat(pair("[1,5]")).containsExactly("1", "5");
    assertThat(pair("[1,5,2]")).containsExactly("1", "5", "2");
  }

  @Test
  void readsTabsAndPastedSpaces() {
    for (String text :
        List.of(
            "{\n\t\"a\":\t{\n\t\t\"b\":1\n\t}\n}",
            "a:\n\tb:\t1\t\n",
            "a:\n\u00A0\u00A0b:\u00A01\n",
            "// exported\n{\"a\": {\"b\": 1}}",
            "---\na: {b: 1}\n...\n---\n")) {
      assertThat(parse(text).require("a").require("b").number()).as(text).isEqualTo(1);
    }
  }

  @Test
  void followsAliasesAndMerges() {
    Node root = parse("a: &usual {x: 1, y: 2}\nb: {<<: *usual, y: 3}");

    assertThat(root.require("b").require("x").number()).isEqualTo(1);
    assertThat(root.require("b").require("y").number()).isEqualTo(3);
  }

  @Test
  void namesTheLineOfASyntaxError() {
    assertRefused("a: 1\nb: [1, 2\nc: 3", "file:3: not valid YAML or JSON", "from line 2");
    assertRefused("a:\n  b: 1\n\tc: 2", "file:3:", "not tabs");
    assertRefused("a: 1\nb: \u001b[2J", "file:2:", "'\\x1b'");
    assertRefused("a: 1\n---\na: 2", "file:3:", "second document");
    assertRefused("a: 1\nb: *star", "file:2:", "quote it");
    assertRefused("a: 1\nb: 2\na: 3", "file:3: 'a' is given twice, first on line 1");
  }

  @Test
  void refusesDeepNestingEvenThroughAliases() {
    String forty = "[".repeat(40) + "%s" + "]".repeat(40);

    assertRefused("[".repeat(100_000), "limit of 64 levels");
    assertRefused("a: &a " + forty.formatted(1) + "\nb: " + forty.formatted("*a"), "64 levels");
  }

  @Test
  void refusesTooManyValues() {
    assertRefused("[" + "1,".repeat(3_000_001) + "]", "limit of 3000000 values");
  }

  @Test
  void refusesAliasesThatMultiply() {
    StringBuilder laughs = new StringBuilder("a0: &a0 x\n");
    for (int i = 1; i < 20; i++) {
      laughs.append("a%s: &a%s [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(10)));
    }

    assertRefused(laughs.toString(), "file:8:", "limit of 3000000 values");
  }

  private static List<String> pair(String text) {
    return parse(text).tuple(2).stream().map(Node::text).toList();
  }

  private static Node parse(String text) {
    return Documents.parse(text, "file");
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }
}
