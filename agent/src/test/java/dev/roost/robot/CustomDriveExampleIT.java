package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Builds the example with Maven, outside the checkout, on the artifacts that users would get. */
@Execution(ExecutionMode.CONCURRENT)
class CustomDriveExampleIT {
  private static final String VERSION = System.getProperty("roost.version");

  @TempDir private Path directory;
  private final List<Path> links = new ArrayList<>();

  /** JUnit would remove them too, with a warning for each. */
  @AfterEach
  void unlink() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  @Test
  void buildsAgainstThePlainArtifactAndDrives() throws IOException {
    Path project = directory.resolve("project");
    ChildProcess.run("cp", "-R", Checkout.path("examples/custom-drive"), project);
    ChildProcess.run(
        "env",
        "MAVEN_OPTS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1",
        Path.of(System.getProperty("maven.home"), "bin", "mvn"),
        "--batch-mode",
        "--quiet",
        "--file=" + project,
        "-Dmaven.repo.local=" + repositoryWithRoost(),
        "compile",
        "dependency:copy-dependencies");
    Path libraries = project.resolve("target/dependency");
    assertThat(libraries.toFile().list()).noneMatch(name -> name.contains("logback"));

    try (Mosquitto broker = Mosquitto.start();
        ChildProcess rover =
            ChildProcess.start(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                project.resolve("target/classes") + ":" + libraries + "/*",
                "example.Rover",
                project.resolve("mission.yaml"),
                "r1",
                "dock",
                broker.url())) {
      rover.awaitOutput("r1: now at lathe");
      rover.terminate();
      assertThat(rover.stdout().lines())
          .containsExactly("off to lathe", "rolling 1.0 m east and 0.0 m north");
      assertThat(rover.stderr()).contains("stopping at lathe");
    }
  }

  /** The user's repository as it would be after {@code mvn install}, without installing there. */
  private Path repositoryWithRoost() throws IOException {
    Path repository = Files.createDirectory(directory.resolve("repository"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("maven.repository")))) {
      for (Path group : groups.filter(path -> !path.endsWith("dev")).toList()) {
        links.add(Files.createSymbolicLink(repository.resolve(group.getFileName()), group));
      }
    }
    install(repository, "roost", "pom", "pom.xml");
    for (String module : new String[] {"proto", "agent"}) {
      String artifact = "roost-" + module;
      install(repository, artifact, "pom", module + "/pom.xml");
      install(
          repository, artifact, "jar", "%s/target/%s-%s.jar".formatted(module, artifact, VERSION));
    }
    return repository;
  }

  private static void install(Path repository, String artifact, String type, String source)
      throws IOException {
    Path folder =
        Files.createDirectories(repository.resolve("dev/roost/" + artifact + "/" + VERSION));
    Files.copy(Checkout.path(source), folder.resolve(artifact + "-" + VERSION + "." + type));
  }
}
