package dev.roost.console;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.roost.Internal;
import dev.roost.core.wire.TopicNames;
import dev.roost.proto.Holding;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ROOST =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/testkit/"))
          .withImportOption(location -> !location.contains("/dev/roost/proto/"))
          .importPackages("dev.roost");

  private static final String CONSOLE = "dev.roost.console..";
  private static final String HARNESS = "dev.roost.harness..";
  private static final String OPERATOR = "dev.roost.operator..";
  private static final String SYNTHESIS = "dev.roost.synthesis..";

  private static final String[] CORE = {
    "dev.roost.core..", "dev.roost.law", "dev.roost.graph", "dev.roost.floorcheck"
  };

  private static final List<String> PARTS =
      List.of("sensing", "plan", "invite", "dialect", "intent", "floor", "consensus", "body");

  @Test
  void importsRunOneWay() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CONSOLE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(CONSOLE)
        .check(ROOST);
    noClasses()
        .that()
        .resideOutsideOfPackages(CONSOLE, HARNESS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(HARNESS)
        .check(ROOST);
    noClasses()
        .that()
        .resideOutsideOfPackages(CONSOLE, HARNESS, OPERATOR)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(OPERATOR)
        .check(ROOST);
    noClasses()
        .that()
        .resideOutsideOfPackages(CONSOLE, SYNTHESIS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SYNTHESIS)
        .check(ROOST);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(ROOST);
  }

  @Test
  void nothingHeavyReachesTheRobot() {
    classes()
        .that()
        .resideOutsideOfPackages(CONSOLE, HARNESS, OPERATOR, SYNTHESIS)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.roost..",
            "java..",
            "javax.net..",
            "ch.qos.logback..",
            "com.fazecast..",
            "com.google.gson..",
            "com.google.protobuf..",
            "org.eclipse.paho..",
            "org.jspecify..",
            "org.slf4j..",
            "org.snakeyaml..",
            "picocli..")
        .check(ROOST);
  }

  @Test
  void theCoreHasNoClockThreadsOrInputAndOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .and()
        .doNotBelongToAnyOf(TopicNames.class) // It decodes percent signs with java.net.
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.net..", "java.nio.file..", "java.time..", "java.util.concurrent..", "org.slf4j..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, HashSet.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(ROOST);
  }

  @Test
  void theCoreUsesNoArithmeticThatVariesByProcessor() {
    assertThat(
            ROOST.stream()
                .filter(type -> JavaClass.Predicates.resideInAnyPackage(CORE).test(type))
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(call -> call.getTargetOwner().isEquivalentTo(Math.class))
                .map(call -> call.getName()))
        .isNotEmpty()
        .noneMatch(name -> name.matches("(log|exp|pow|a?sin|a?cos|a?tan|cbrt|hypot|random).*"));
  }

  @Test
  void theCoreKnowsNoAdapter() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.roost.adapter..", "dev.roost.robot")
        .check(ROOST);
  }

  /**
   * Each row has a package with those below it, and all of the core's other parts that it may use.
   */
  @ParameterizedTest
  @CsvSource({
    "sensing, ''",
    "plan, sensing",
    "invite, sensing plan",
    "dialect, sensing sensing.census plan floor.traffic",
    "intent, sensing floor body",
    "floor, sensing consensus body",
    "consensus, ''",
    "body, ''",
  })
  void eachPartOfTheCoreUsesOnlyThePartsOfItsRow(String part, String mayUse) {
    assertThat(
            usedBy(part)
                .map(type -> type.getPackageName().replace("dev.roost.core.", ""))
                .filter(used -> PARTS.contains(used.split("\\.", 2)[0]) && !used.startsWith(part)))
        .isSubsetOf(mayUse.split(" "));
    assertThat(usedBy(part).map(JavaClass::getPackageName))
        .isNotEmpty()
        .doesNotContain("dev.roost.core");
  }

  @Test
  void planningKnowsNoMessagesAndNoTime() {
    assertThat(usedBy("plan").map(JavaClass::getPackageName))
        .doesNotContain(
            "dev.roost.proto",
            "dev.roost.core.wire",
            "dev.roost.core.time",
            "dev.roost.core.context");
  }

  @Test
  void intentKnowsNoWaysAndNoGrants() {
    assertThat(
            usedBy("intent")
                .filter(type -> type.getPackageName().startsWith("dev.roost.core.floor"))
                .map(JavaClass::getSimpleName))
        .containsOnly("Reach", "Chargers");
  }

  @Test
  void theFloorAndTheBodyKnowNoLaws() {
    assertThat(Stream.concat(usedBy("floor"), usedBy("body")).map(JavaClass::getPackageName))
        .doesNotContain("dev.roost.law");
  }

  @Test
  void consensusKnowsNoMissionAndReadsOnlyTheHeadOfAnEntry() {
    assertThat(usedBy("consensus").map(JavaClass::getPackageName))
        .doesNotContain(
            "dev.roost.mission",
            "dev.roost.graph",
            "dev.roost.core.context",
            "dev.roost.core.orders");
    assertThat(
            callsFrom("consensus")
                .filter(
                    call ->
                        call.getTargetOwner().isEquivalentTo(Holding.class)
                            && call.getName().startsWith("get"))
                .map(JavaCodeUnitAccess::getName))
        .containsOnly(
            "getDefaultInstance",
            "getSerializedSize",
            "getRobot",
            "getBoot",
            "getLost",
            "getVoter",
            "getFormerVoter");
  }

  @Test
  void onlyTheBodyCommandsTheDrive() {
    assertThat(
            callsFrom("")
                .filter(
                    call ->
                        call.getTargetOwner()
                            .getName()
                            .matches(
                                ".*Output.(Go|Extend|StopAfter|Cancel|StartCharging|StopCharging)"))
                .map(call -> call.getOriginOwner().getSimpleName())
                .filter(caller -> !caller.equals("Go")))
        .containsOnly("Body");
  }

  @Test
  void oneClassTurnsAPositionIntoAHoldingAndBack() {
    assertThat(
            callsFrom("floor")
                .filter(
                    call ->
                        call.getName().matches("(get|set|clear)(SetOut|FellBack|Moving|Halted)"))
                .map(call -> call.getOriginOwner().getSimpleName()))
        .containsOnly("HeldWay");
  }

  /** A package of the core with those below it. An empty name is the whole core. */
  private static Stream<JavaClass> classesOf(String part) {
    return ROOST.stream()
        .filter(
            type ->
                type.getPackageName()
                    .startsWith(part.isEmpty() ? "dev.roost.core" : "dev.roost.core." + part));
  }

  private static Stream<JavaClass> usedBy(String part) {
    return classesOf(part)
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(Dependency::getTargetClass);
  }

  private static Stream<JavaCodeUnitAccess<?>> callsFrom(String part) {
    return classesOf(part).flatMap(type -> type.getCodeUnitAccessesFromSelf().stream());
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            ROOST.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(ROOST.stream().map(JavaClass::getPackage).distinct())
        .allSatisfy(
            each -> assertThat(each.isAnnotatedWith(NullMarked.class)).as(each.getName()).isTrue());
  }

  /** What is not internal is promised to users for good, so adding to it takes a decision. */
  @Test
  void onlyTheLibrarysPackagesArePublic() {
    assertThat(
            ROOST.stream()
                .map(JavaClass::getPackage)
                .filter(each -> !each.isAnnotatedWith(Internal.class))
                .map(each -> each.getName())
                .distinct())
        .containsExactlyInAnyOrder(
            "dev.roost",
            "dev.roost.drive",
            "dev.roost.graph",
            "dev.roost.law",
            "dev.roost.mission",
            "dev.roost.robot");
  }
}
