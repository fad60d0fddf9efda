package dev.roost.adapter.drive.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveCatalogTest {
  private static final Mission MISSION = mission(new Site("A", 1, 1));

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                     | use timed, serial:DEVICE
          /dev/ttyACM0                                           | use timed, serial:DEVICE
          timed:5                                                | set travel_time
          serial                                                 | needs a device
          serial:tty 9600                                        | are baud, watchdog
          serial:tty baud=fast                                   | from 19200 to 4000000
          serial:tty watchdog=0                                  | from 0.5 to 60
          serial:tty baud=57600 BAUD=57600                       | baud twice
          serial:tty[                                            | unmatched bracket
          process:                                               | needs a command
          process:python3 it's.py                                | unmatched '
          process:no-such-program                                | not on the PATH
          process:./absent.py                                    | correct its path
          process:./plain.py                                     | chmod +x
          vda5050:127.0.0.1                                      | needs a vehicle
          vda5050:127.0.0.1 vehicle=Acme//7                      | uagv/v2/MANUFACTURER/SERIAL
          vda5050:127.0.0.1 vehicle=uagv/v2/Acme/+               | no + or #
          vda5050:127.0.0.1 vehicle=uagv/v2/Acme/７               | full-width
          vda5050:127.0.0.1 vehicle=a/b/c/d profile=acme         | standard, legacy, isaac
          nav2:namespace=r-1                                     | letters, digits
          nav2:setup=absent.bash                                 | setup=/opt/ros/
          vda5050:127.0.0.1 vehicle=a/b/c/d password=secret      | password_file
          vda5050:mqtt://me:secret@127.0.0.1 vehicle=a/b/c/d     | password_file=FILE
          vda5050:127.0.0.1 vehicle=a/b/c/d password_file=plain  | needs a username
          vda5050:127.0.0.1 vehicle=a/b/c/d key_file=key.pem     | needs a cert_file
          """)
  void badSettingNamesItsFix(String setting, String fix) throws IOException {
    Files.createFile(directory.resolve("plain.py"));
    assertThatThrownBy(() -> DriveCatalog.open(setting, MISSION, directory))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(fix)
        .hasMessageNotContaining("secret");
  }

  @Test
  void sitesThatTheSerialProtocolCannotCarryAreRefusedAtOnce() {
    Site distant = new Site("A", 1, 1, new Site.Position(500_000, 5_400_000), null);
    assertThatThrownBy(() -> DriveCatalog.open("serial:tty", mission(distant), directory))
        .hasMessageContaining("move the origin");
    Site wordy = new Site("ü".repeat(32), 1, 1);
    assertThatThrownBy(() -> DriveCatalog.open("serial:tty", mission(wordy), directory))
        .hasMessageContaining("63 bytes");
  }

  @Test
  void quotesGroupAndNoShellSeesTheWords() throws IOException {
    Files.writeString(
        directory.resolve("my drive.py"),
        """
        import json, sys
        print(json.dumps({"type": "located", "site": "|".join(sys.argv[1:])}))
        sys.stdin.read()
        """);
    String setting = "Process: python3  'my drive.py' $HOME * ; >out a\\b --name=\"it's\" '' ~";
    DriveReports reports = new DriveReports();
    try (Drive drive = DriveCatalog.open(setting, MISSION, directory)) {
      drive.start(reports);
      reports.next();
      reports.expect(new Located("$HOME|*|;|>out|a\\b|--name=it's||~"));
    }
  }

  @Test
  void timedDriveLoadsNoLibraryOfTheOthers() {
    ProcessBuilder java = ChildProcess.java(OpenTimed.class.getName());
    java.command().add(1, "-verbose:class");
    try (ChildProcess child = ChildProcess.start(java)) {
      assertThat(child.awaitExit()).isZero();
      assertThat(child.stdout())
          .contains("dev.roost.drive.TimedDrive")
          .doesNotContain("com.fazecast", "com.google.gson", "org.eclipse.paho");
    }
  }

  static final class OpenTimed {
    public static void main(String[] arguments) {
      DriveCatalog.open(DriveCatalog.DEFAULT, MISSION, Path.of("")).close();
    }
  }

  private static Mission mission(Site site) {
    return Mission.builder().sites(List.of(site)).build();
  }
}
