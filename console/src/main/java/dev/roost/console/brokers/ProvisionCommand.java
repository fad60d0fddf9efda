package dev.roost.console.brokers;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost provision}. */
@Command(
    name = "provision",
    description = {
      "Writes a folder for each broker and robot, with certificates, logins and access lists.",
      "Run it again on the same folder to add or revoke robots; the authority stays."
    },
    footer = {
      "%nExample:",
      "  roost provision mission.yaml --ids r1,r2,r3 -o fleet \\",
      "    --broker mqtts://10.0.0.2,mqtts://10.0.0.3,mqtts://10.0.0.4"
    })
@SuppressWarnings("NullAway.Init")
public final class ProvisionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MISSION", description = "The mission file.")
  private Path missionFile;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "Where to write.")
  private Path out;

  @Option(
      names = "--broker",
      split = ",",
      paramLabel = "URL",
      description =
          "A broker's address, as robots reach it. Each further one is a stand-by."
              + " A mission with zones names its own brokers.")
  private List<String> brokers = new ArrayList<>();

  @Option(
      names = "--ids",
      split = ",",
      paramLabel = "ID[=SITE]",
      description = "Robots to add. Those without a site are spread by the mission's start.")
  private List<String> ids = new ArrayList<>();

  @Option(names = "--revoke", split = ",", paramLabel = "ID", description = "Logins to withdraw.")
  private List<String> revoked = new ArrayList<>();

  @Option(names = "--lab", description = "Open brokers for a trusted network: no TLS, no logins.")
  private boolean lab;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Mission mission =
        MissionReader.read(missionFile, warning -> err.println("roost: warning: " + warning));
    if (mission.zoneBrokers().isEmpty() == brokers.isEmpty()) {
      throw new InputException(
          brokers.isEmpty()
              ? "say where robots will find the broker, such as --broker "
                  + (lab ? "mqtt://10.0.0.2" : "mqtts://10.0.0.2")
              : "the mission's zones name their own brokers; drop --broker");
    }
    if (lab && !revoked.isEmpty()) {
      throw new InputException("a lab broker has no logins to revoke; drop --lab or --revoke");
    }
    PrintWriter report = spec.commandLine().getOut();
    Provisioner provisioner =
        new Provisioner(
            mission, BrokerAddress.parseAll(brokers), new ProvisionFolder(out), report::println);
    if (lab) {
      provisioner.lab(ids);
    } else {
      provisioner.secured(ids, revoked);
    }
    report.println(
        "Copy each folder to its machine, and restart any broker that is running;"
            + " broker-config/install-broker does so for a broker's folder.");
  }
}
