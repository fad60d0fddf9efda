package dev.roost.synthesis.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.roost.RunException;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Runs the CSDP solver.
 *
 * @param command a name to look up on the PATH, or a path
 */
public record Csdp(String command) {
  private static final int TIME_LIMIT_MINUTES = 15;

  /** Tighter than the defaults, and without the perturbation that enlarges a residual. */
  private static final String PARAMETERS = "axtol=1e-10\natytol=1e-10\nperturbobj=0\n";

  private static final int SOLVED = 0;
  private static final int SOLVED_TO_FEWER_DIGITS = 3;

  /** The program that ROOST_CSDP names, or else {@code csdp}. */
  public static Csdp installed() {
    String named = Objects.requireNonNullElse(System.getenv("ROOST_CSDP"), "");
    return new Csdp(named.isEmpty() ? "csdp" : named);
  }

  /** Returns the solver's last point even if it fell short, since callers check it themselves. */
  public Solution solve(SemidefiniteProgram program) {
    try (Workspace workspace = new Workspace()) {
      Files.writeString(workspace.parameters, PARAMETERS);
      try (Writer out = Files.newBufferedWriter(workspace.problem)) {
        program.writeTo(out);
      }
      int status = await(start(workspace));
      try {
        List<String> lines = Files.readAllLines(workspace.solution, ISO_8859_1);
        return Solution.parse(lines, program, status == SOLVED || status == SOLVED_TO_FEWER_DIGITS);
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new RunException(
            ("'%s' ended with status %s and no usable solution; check that it is CSDP, and that"
                    + " the targets differ by less than a factor of about 1000")
                .formatted(command, status),
            e);
      }
    } catch (IOException e) {
      throw new RunException("cannot write the solver's temporary files: " + e.getMessage(), e);
    }
  }

  private Process start(Workspace workspace) {
    boolean isPath = command.contains(File.separator);
    try {
      return new ProcessBuilder(
              isPath ? new File(command).getAbsolutePath() : command,
              workspace.problem.toString(),
              workspace.solution.toString())
          .directory(workspace.directory.toFile())
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new RunException(
          ("this design needs the CSDP solver, but '%s' cannot be run; install it with 'sudo apt"
                  + " install coinor-csdp', or build it from https://github.com/coin-or/Csdp and"
                  + " set ROOST_CSDP to its path")
              .formatted(command),
          e);
    }
  }

  private static int await(Process solver) {
    Thread stopOnExit = new Thread(solver::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(stopOnExit);
    try {
      if (!solver.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
        throw new RunException(
            "CSDP did not finish in %s minutes; use a smaller map".formatted(TIME_LIMIT_MINUTES));
      }
      return solver.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("interrupted while CSDP ran", e);
    } finally {
      solver.destroyForcibly();
      forget(stopOnExit);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new RunException("interrupted while CSDP ran", exiting);
    }
  }

  /** A private directory for the solver's files, which Ctrl-C removes as well. */
  private static final class Workspace implements AutoCloseable {
    final Path directory = Files.createTempDirectory("roost-csdp").toAbsolutePath();
    final Path parameters = directory.resolve("param.csdp");
    final Path problem = directory.resolve("problem.dat-s");
    final Path solution = directory.resolve("solution");

    Workspace() throws IOException {
      List.of(directory, parameters, problem, solution)
          .forEach(path -> path.toFile().deleteOnExit());
    }

    @Override
    public void close() throws IOException {
      for (Path path : List.of(solution, problem, parameters, directory)) {
        Files.deleteIfExists(path);
      }
    }
  }
}
