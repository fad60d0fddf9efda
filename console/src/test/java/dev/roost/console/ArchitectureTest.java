package dev.roost.console;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.roost.Internal;
import dev.roost.core.wire.TopicNames;
import java.util.HashSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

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

  @Test
  void planningSeesTheSwarmThroughItsViewAlone() {
    noClasses()
        .that()
        .resideInAPackage("dev.roost.core.plan")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.roost.core", "dev.roost.core.census", "dev.roost.core.context")
        .check(ROOST);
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
