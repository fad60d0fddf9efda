package dev.roost.console.brokers;

import static java.util.stream.Collectors.joining;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.LoginFolder;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Fills the output with one folder for each machine. Brokers' files follow the roster and are
 * rewritten on each run. Everything else is written once, since it has been handed out.
 */
final class Provisioner {
  private static final String AUTHORITY = "authority";
  private static final String BROKER_CONFIG = "mosquitto.conf";
  private static final String PASSWORDS = "passwords";

  private final Mission mission;
  private final List<BrokerAddress> brokers;
  private final BrokerPlan plan;
  private final ProvisionFolder out;
  private final Consumer<String> report;

  /** No brokers are given for a mission with zones. Each folder written gets a line of report. */
  Provisioner(
      Mission mission, List<BrokerAddress> brokers, ProvisionFolder out, Consumer<String> report) {
    this.mission = mission;
    this.brokers = brokers;
    this.out = out;
    this.report = report;
    plan = brokers.isEmpty() ? BrokerPlan.zoned(mission) : BrokerPlan.single(mission, brokers);
  }

  void lab(List<String> ids) {
    if (out.has(AUTHORITY) || isHandedOut()) {
      throw new InputException(
          out.root() + " holds a secured set-up, which --lab would open; choose another with -o");
    }
    List<NewRobot> newRobots = NewRobot.parse(ids, mission, List.of());
    plan.requireTls(false);
    for (PlannedBroker broker : plan.brokers()) {
      brokerFolder(broker).write(BROKER_CONFIG, new MosquittoConfig(plan, broker).open());
      reportBroker(broker);
    }
    newRobots.forEach(robot -> configure(robot, RobotConfig.open(robot, brokers)));
  }

  void secured(List<String> ids, List<String> revoked) {
    plan.requireTls(true);
    plan.zones().forEach(zone -> plan.hostsOf(zone).forEach(Keytool::requireCertifiable));
    requireAuthorityIfHandedOut();
    KnownLogins roster = new KnownLogins(out.child(AUTHORITY));
    revoked.forEach(roster::revoke);
    List<NewRobot> newRobots = NewRobot.parse(ids, mission, roster.robots());

    TrustAnchors authority =
        TrustAnchors.open(out.child(AUTHORITY), out.child(KnownLogins.OPERATOR));
    for (String zone : plan.zones()) {
      authority.certify(
          plan.brokersOf(zone).stream().map(this::brokerFolder).toList(), plan.hostsOf(zone));
    }
    for (String person : List.of(KnownLogins.OPERATOR, KnownLogins.OBSERVER)) {
      ProvisionFolder folder = out.child(person);
      folder.write(LoginFolder.BROKERS, brokers.stream().map(url -> url + "\n").collect(joining()));
      if (!roster.has(person)) {
        folder.write(LoginFolder.USERNAME, person + "\n");
        handOut(roster.loginOf(person), authority, folder);
        report.accept(folder.root() + ": for --login");
      }
    }
    roster.robots().forEach(this::addStandbys);
    for (NewRobot robot : newRobots) {
      handOut(roster.loginOf(robot.id()), authority, robotFolder(robot.id()));
      authority.copyOperatorKeyTo(robotFolder(robot.id()));
      configure(robot, RobotConfig.secured(robot, brokers));
    }
    plan.bridges().forEach(bridge -> roster.loginOf(KnownLogins.bridgeUser(bridge)));
    roster.save();
    plan.brokers().forEach(broker -> secure(broker, roster));
    revoked.forEach(user -> report.accept(user + ": revoked, once the brokers have restarted"));
    report.accept(out.path(AUTHORITY) + ": goes to no machine; keep it secret, and back it up");
  }

  private boolean isHandedOut() {
    return out.child(KnownLogins.OPERATOR).has(LoginFolder.PASSWORD)
        || plan.brokers().stream().anyMatch(broker -> brokerFolder(broker).has(PASSWORDS));
  }

  /** Making it anew would lock every robot out. */
  private void requireAuthorityIfHandedOut() {
    ProvisionFolder authority = out.child(AUTHORITY);
    for (String file :
        List.of(LoginFolder.AUTHORITY, TrustAnchors.OPERATOR_KEY, KnownLogins.FILE)) {
      if (isHandedOut() && !authority.has(file)) {
        throw new InputException(
            authority.path(file) + " is missing; put it back, or start afresh in another folder");
      }
    }
  }

  private static void handOut(Login login, TrustAnchors authority, ProvisionFolder folder) {
    folder.writeSecret(LoginFolder.PASSWORD, login.password() + "\n");
    authority.copyCertificateTo(folder);
  }

  private void secure(PlannedBroker broker, KnownLogins roster) {
    ProvisionFolder folder = brokerFolder(broker);
    folder.writeSecret(PASSWORDS, roster.passwordFile());
    folder.writeSecret("acl", AccessList.of(plan, broker.zone(), roster.robots()));
    folder.writeSecret(
        BROKER_CONFIG,
        new MosquittoConfig(plan, broker)
            .secured(
                System.getProperty("user.name"),
                bridge -> roster.loginOf(KnownLogins.bridgeUser(bridge))));
    reportBroker(broker);
  }

  private void configure(NewRobot robot, String config) {
    ProvisionFolder folder = robotFolder(robot.id());
    folder.write(RobotConfig.MISSION, MissionWriter.write(mission));
    if (folder.has(RobotConfig.FILE)) {
      if (!addStandbys(robot.id())) {
        report.accept(folder.root() + ": its " + RobotConfig.FILE + " is kept as it was");
      }
    } else {
      folder.write(RobotConfig.FILE, config);
      report.accept(folder.root() + ": starts at " + robot.site());
    }
  }

  /** Returns whether the robot's settings lacked any of the brokers, and have been mended. */
  private boolean addStandbys(String id) {
    ProvisionFolder folder = robotFolder(id);
    if (!folder.has(RobotConfig.FILE)) {
      return false;
    }
    Optional<String> mended = RobotConfig.withBrokers(folder.read(RobotConfig.FILE), brokers);
    mended.ifPresent(
        config -> {
          folder.write(RobotConfig.FILE, config);
          report.accept(folder.root() + ": its " + RobotConfig.FILE + " now names every broker");
        });
    return mended.isPresent();
  }

  private void reportBroker(PlannedBroker broker) {
    String role = broker.rank() == 1 ? ": serves " : ": stands by at ";
    report.accept(brokerFolder(broker).root() + role + broker.address());
  }

  private ProvisionFolder brokerFolder(PlannedBroker broker) {
    return out.child("brokers").child(broker.name());
  }

  private ProvisionFolder robotFolder(String id) {
    return out.child("robots").child(id);
  }
}
