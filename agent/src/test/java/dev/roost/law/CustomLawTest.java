package dev.roost.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionKeys;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CustomLawTest {
  private static final Law STILL = (edge, view) -> 0;

  @TempDir private Path folder;

  public static class Mine implements LawProvider {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public Law create(Mission mission, LawParameters parameters) {
      return STILL;
    }
  }

  public static final class AlsoMine extends Mine {}

  private record EvenView(double share) implements LocalView {
    @Override
    public double share(int site) {
      return share;
    }

    @Override
    public double invitation(int edge) {
      return 0;
    }

    @Override
    public double lagSeconds() {
      return 0;
    }

    @Override
    public double missionSeconds() {
      return 0;
    }
  }

  @Test
  void parametersOfEveryKindReachTheLaw() {
    law(
        "parameters: {share: 2%, eager: yes, shape: 007, steps: [1, 0.5], appeal: {B: 3}}",
        given -> {
          assertThat(given.number("share")).isEqualTo(0.02);
          assertThat(given.number("gain", 7)).isEqualTo(7);
          assertThat(given.flag("eager", false)).isTrue();
          assertThat(given.text("shape", "")).isEqualTo("007");
          assertThat(given.numbers("steps")).containsExactly(1, 0.5);
          assertThat(given.numbersBySite("appeal", 1)).containsExactly(1, 3, 1);
          return STILL;
        });
  }

  @Test
  void aWrongParameterIsNamed() {
    Function<LawParameters, Law> reading =
        given -> {
          given.numbersBySite("appeal", 1);
          double gain = given.number("gain", 1);
          return (edge, view) -> gain;
        };
    assertThatThrownBy(() -> law("parameters: {gian: 2}", reading))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the mine law", "'gian'", "did you mean 'gain'");
    assertThatThrownBy(() -> law("parameters: {gain: fast}", reading))
        .hasMessageContaining("in its parameter 'gain', 'fast'");
    assertThatThrownBy(() -> law("parameters: {gain: [1]}", reading))
        .hasMessageContaining("'gain' must be a single value");
    assertThatThrownBy(() -> law("parameters: {appeal: {Z: 1}}", reading))
        .hasMessageContaining("unknown site 'Z'");
  }

  @Test
  void theMissionIsWrittenWholeAndIsTooNewForTheFirstRelease() {
    Mission mission =
        mission("max_rate: 2, parameters: {a: 1.50, b: 2, c: [no, true, '1,5'], d: {A: 1e3}}");

    assertThat(MissionReader.parse(MissionWriter.write(mission), "", warning -> {}).law())
        .isEqualTo(mission.law());
    assertThat(MissionKeys.unknownTo(0, mission)).containsExactly("a custom law");
  }

  @Test
  void ratesAreCappedAndMayBeAnythingAtAnEmptySite() {
    Law law = law("max_rate: 3", given -> (edge, view) -> 1 / view.share(0));

    assertThat(law.rate(0, new EvenView(0.5))).isEqualTo(2);
    assertThat(law.rate(0, new EvenView(0.1))).isEqualTo(3);
    assertThat(law.rate(0, new EvenView(0))).isZero();
  }

  @Test
  void aBrokenContractNamesTheLawAndTheEdge() {
    List<Law> broken =
        List.of(
            (edge, view) -> -1,
            (edge, view) -> Double.NaN,
            (edge, view) -> view.share(2),
            (edge, view) -> {
              throw new NoClassDefFoundError("a/Library");
            });
    assertThat(broken)
        .allSatisfy(
            each ->
                assertThatThrownBy(() -> law("", given -> each).rate(0, new EvenView(0.5)))
                    .isInstanceOf(RunException.class)
                    .hasMessageContainingAll("the mine law", "A -> B"));
  }

  @Test
  void onlyDeclaredProvidersAreFoundAndABrokenOneHidesNoOther() throws IOException {
    try (URLClassLoader loader = declaring("no.Such", "java.lang.Thread", Mine.class.getName())) {
      InstalledLaws laws = new InstalledLaws(loader);

      assertThat(laws.provider("mine")).isExactlyInstanceOf(Mine.class);
      assertThatThrownBy(() -> laws.provider(AlsoMine.class.getName()))
          .hasMessageContainingAll("not installed here (there is only mine)", "no.Such");
    }
  }

  @Test
  void twoProvidersOfOneNameAreRefused() throws IOException {
    try (URLClassLoader loader = declaring(Mine.class.getName(), AlsoMine.class.getName())) {
      assertThatThrownBy(() -> new InstalledLaws(loader).provider("mine"))
          .hasMessageContainingAll("$Mine and ", "$AlsoMine");
    }
  }

  private URLClassLoader declaring(String... classes) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(LawProvider.class.getName()), List.of(classes));
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  private static Law law(String keys, Function<LawParameters, Law> create) {
    Mission mission = mission(keys);
    return new CustomLaw(
        (LawSpec.Custom) mission.law(),
        mission,
        new Mine() {
          @Override
          public Law create(Mission same, LawParameters parameters) {
            return create.apply(parameters);
          }
        });
  }

  private static Mission mission(String keys) {
    return MissionReader.parse(
        """
        sites: {A: {target: 1}, B: {target: 1}, C: {target: 1}}
        links: [[A, B], [B, C]]
        law: {type: custom, name: mine, %s}
        """
            .formatted(keys),
        "mission",
        warning -> {});
  }
}
