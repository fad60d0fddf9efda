package dev.roost.console.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.law.Law;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.List;
import javassist.CtClass;
import javassist.CtNewMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of {@link PromisesTest} pass additions, and fail on all else. */
class BrokenPromisesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {"a": [{"n": 1}]}; {"a": [{"n": 2, "m": 3}], "b": 1};
          {"a": null};       {"a": "text"};
          {"a": 0.5};        {"a": 1};
          {"a": [{"n": 1}]}; {"a": [{"m": 1}]};    gone: x $.a[].n is integer
          {"a": null};       {};                   gone: x $.a
          {"a": 1};          {"a": null};          gone: x $.a is integer
          {"a": 1};          {"a": "1"};           changed: x $.a is integer, but now string
          {"a": 1};          {"a": 1.0};           changed: x $.a is integer, but now decimal | integer
          """)
  void json(String earlier, String later, String broken) {
    Facts promised = new Facts();
    Facts today = new Facts();
    Shapes.addJson("x", earlier, promised);
    Shapes.addJson("x", later, today);
    assertThat(Facts.parse(promised.lines()).brokenBy(today))
        .isEqualTo(broken == null ? List.of() : List.of(broken));
  }

  @Test
  void columnsMayOnlyBeAddedAtTheEnd() {
    assertThat(columns("a,b").brokenBy(columns("a,b,c"))).isEmpty();
    assertThat(columns("a,b").brokenBy(columns("a,c,b")))
        .containsExactly("changed: x column 02 is b, but now c");
  }

  @Test
  void flagMayAcceptMoreButNotLess() {
    Facts promised = Facts.parse(List.of("--model accepts a | b"));
    assertThat(promised.brokenBy(Facts.parse(List.of("--model accepts a | b | c")))).isEmpty();
    assertThat(promised.brokenBy(Facts.parse(List.of("--model accepts text")))).isEmpty();
    assertThat(promised.brokenBy(Facts.parse(List.of("--model accepts a | c")))).hasSize(1);
  }

  @Test
  void methodsMayBeAddedUnlessUsersWouldHaveToImplementThem(@TempDir Path scratch)
      throws Exception {
    PublicApi changed = new PublicApi();
    CtClass mission = changed.type(Mission.class);
    mission.getDeclaredMethod("robots").setName("size");
    for (CtClass type : List.of(changed.type(Law.class), changed.type(LawSpec.class))) {
      type.addMethod(CtNewMethod.abstractMethod(CtClass.intType, "added", null, null, type));
    }
    Path earlier = new PublicApi().writeTo(scratch.resolve("earlier.jar"));
    assertThat(PublicApi.breaks(earlier, changed.writeTo(scratch.resolve("later.jar"))))
        .containsExactlyInAnyOrder(
            "dev.roost.mission.Mission.robots: METHOD_REMOVED",
            "dev.roost.law.Law.added: METHOD_ADDED_TO_INTERFACE");
  }

  private static Facts columns(String header) {
    Facts facts = new Facts();
    Shapes.addCsv("x", header, facts);
    return facts;
  }
}
