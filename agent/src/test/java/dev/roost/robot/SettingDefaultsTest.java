package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class SettingDefaultsTest {
  @TempDir private Path directory;

  @Test
  void flagBeatsEnvironmentBeatsFile() throws IOException {
    Path file = config("id: file\nsite: file\nUser-Name: 007\nmove_timeout: 1,5\npaused: yes\n");
    CommandSpec command = parse(new AgentOptions(), "--id=flag");
    SettingDefaults settings = new SettingDefaults(command);
    settings.fillFrom(Map.of("ROOST_ID", "env", "ROOST_SITE", "env", "ROOST_BROKER", "a,b"));
    settings.fillFrom(file, warning -> {});

    assertThat(List.of("--id", "--site", "--username", "--move-timeout", "--paused"))
        .map(name -> command.findOption(name).<Object>getValue())
        .containsExactly("flag", "env", "007", 1.5, true);
    assertThat(command.findOption("--broker").<String[]>getValue()).containsExactly("a", "b");
  }

  @Test
  void pathsInTheFileStartFromItsDirectory() throws IOException {
    CommandSpec command = parse(new AgentOptions());
    SettingDefaults settings = new SettingDefaults(command);
    settings.fillFrom(Map.of("ROOST_LOG_DIR", "logs"));
    settings.fillFrom(config("ca_file: tls/ca.pem\ndrive: process:./go\n"), warning -> {});

    assertThat(command.findOption("--ca-file").<Path>getValue())
        .isEqualTo(directory.resolve("tls/ca.pem"));
    assertThat(command.findOption("--log-dir").<Path>getValue()).isEqualTo(Path.of("logs"));
    assertThat(settings.directoryOf("drive")).isEqualTo(directory);
  }

  @Test
  void packagedConfigFileShowsEverySettingInFormThatWorks() throws IOException {
    String packaged =
        Files.readString(Checkout.path("agent/src/package/usr/share/roost-agent/agent.yaml"));
    CommandSpec command = parse(new AgentOptions());
    SettingDefaults settings = new SettingDefaults(command);
    settings.fillFrom(config(packaged.replaceAll("(?m)^#(?=\\w)", "")), warning -> {});

    assertThat(command.options())
        .map(option -> option.longestName().substring(2).replace('-', '_'))
        .filteredOn(key -> !key.equals("config"))
        .allSatisfy(key -> assertThat(settings.directoryOf(key)).as(key).isEqualTo(directory));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          id: r1; site: A; broker: URL; brokr: x       | agent.yaml:5: unknown key 'brokr'; did you mean 'broker'?
          id: r1; site: A; broker: URL; password: x    | unknown key 'password'
          id: r1; site: A; broker: URL; log_budget: -1 | agent.yaml:5:
          site: A; broker: URL                         | no id is given; add --id ID, or set 'id' in
          id: r1; broker: URL                          | no site is given
          id: r1; site: Z; broker: URL                 | unknown site 'Z'
          id: r1; site: A                              | no broker is given
          id: r1; site: A; broker: ftp://x             | has an unknown scheme
          id: r1; site: A; broker: URL; drive: wheels  | wheels
          id: ' '; site: A; broker: URL                | cannot be an id
          id: r1; site: A; broker: URL; operator_key: mission.yaml | has no '-----BEGIN PUBLIC KEY-----' block
          """)
  void badSettingGetsOneClearMessage(String lines, String message) throws IOException {
    Files.writeString(directory.resolve("mission.yaml"), ProcessSwarm.mission(1, 1, 1));
    String text = lines.replace("; ", "\n").replace("URL", "127.0.0.1:" + Ports.free());
    Path file = config("mission: mission.yaml\n" + text);
    assertRefused(Map.of("ROOST_CONFIG", file.toString()), message);
  }

  @Test
  void badVariableIsNamed() {
    assertRefused(Map.of("ROOST_MOVE_TIMEOUT", "soon"), "ROOST_MOVE_TIMEOUT: ");
  }

  private static void assertRefused(Map<String, String> environment, String message) {
    AgentOptions options = new AgentOptions();
    assertThatThrownBy(() -> options.describeRobot(parse(options), environment).start().close())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static CommandSpec parse(AgentOptions options, String... arguments) {
    return new CommandLine(options).parseArgs(arguments).commandSpec();
  }

  private Path config(String text) throws IOException {
    return Files.writeString(directory.resolve("agent.yaml"), text);
  }
}
