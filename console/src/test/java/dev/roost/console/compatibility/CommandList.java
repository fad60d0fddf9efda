package dev.roost.console.compatibility;

import dev.roost.console.operate.RoostCli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command lines that are listed among a release's given files. */
record CommandList(Release release, Path scratch) {
  /** Runs the commands that write missions and logs. */
  void writeInto(Path written) throws IOException {
    for (String line : lines("writing-commands.txt")) {
      RoostCli.succeed(words(line, written, scratch));
    }
  }

  /** Notes the exit status of each command, and the shape of what it prints and writes. */
  void addOutputs(Facts facts) throws IOException {
    writeInto(scratch.resolve("written"));
    for (String line : lines("reading-commands.txt")) {
      String[] nameAndCommand = line.split(": +", 2);
      String name = nameAndCommand[0];
      Path out = Files.createTempDirectory(scratch, "out");
      RoostCli run = RoostCli.run(words(nameAndCommand[1], release.written(), out));
      facts.is("exit status of '" + nameAndCommand[1] + "'", String.valueOf(run.status()));
      if (line.contains("--json")) {
        Shapes.addJson(name, run.out(), facts);
      }
      try (Stream<Path> files = Files.list(out)) {
        for (Path file : files.toList()) {
          addFile(name + " " + file.getFileName(), file, facts);
        }
      }
    }
  }

  private static void addFile(String name, Path file, Facts facts) throws IOException {
    facts.exists(name);
    if (name.endsWith(".csv")) {
      Shapes.addCsv(name, Files.readString(file), facts);
    } else if (name.endsWith(".jsonl")) {
      Files.readAllLines(file).forEach(row -> Shapes.addJson(name, row, facts));
    }
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(release.given().resolve(file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  private Object[] words(String command, Path written, Path out) {
    return Stream.of(command.split(" +"))
        .map(word -> word.startsWith("given/") ? release.folder().resolve(word).toString() : word)
        .map(
            word ->
                word.startsWith("written/") ? written + word.substring("written".length()) : word)
        .map(word -> word.startsWith("out/") ? out + word.substring("out".length()) : word)
        .toArray();
  }
}
