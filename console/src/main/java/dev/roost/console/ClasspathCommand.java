package dev.roost.console;

import dev.roost.law.LawProvider;
import java.net.URI;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code roost classpath}. */
@Command(
    name = "classpath",
    description = "Prints the class path against which to compile a law of your own.",
    footer = {
      "%nExample:",
      "  javac --release 17 -cp \"$(roost classpath)\" -d classes MyLaw.java",
      "%nRoost finds your law once its jar is on ROOST_CLASSPATH."
    })
final class ClasspathCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    String jar = LawProvider.class.getProtectionDomain().getCodeSource().getLocation().toString();
    spec.commandLine().getOut().println(Path.of(URI.create(jar)));
  }
}
