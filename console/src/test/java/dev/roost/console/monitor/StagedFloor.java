package dev.roost.console.monitor;

import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.wire.SiteFlags;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.BrokerState;
import dev.roost.operator.LedgerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Alert;
import dev.roost.proto.AlertSubject;
import dev.roost.proto.Census;
import dev.roost.proto.Duty;
import dev.roost.proto.Envelope;
import dev.roost.proto.Holding;
import dev.roost.proto.LaneReport;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A floor of two levels on which all that can go wrong has, as the messages that say so. */
final class StagedFloor {
  static final Mission MISSION =
      MissionReader.parse(
          """
          name: staged
          sites:
            Hall: {target: 4, capacity: 3, position: [0, 0], level: L1}
            w - 1: {waypoint: true, position: [10, 0], level: L1}
            Dock: {chargers: 2, position: [10, 10], level: L1}
            w2: {waypoint: true, position: [20, 0], level: L1}
            w3: {waypoint: true, position: [20, 0], level: L2}
            Store: {target: 4, position: [0, 0], level: L2}
            Cellar: {target: 2, position: [0, 10], level: L2}
          links:
            - [Hall, w - 1, 10]
            - [w - 1, Dock, 10]
            - {from: w - 1, to: w2, travel_time: 10, capacity: 1}
            - [w2, w3, 10]
            - [w3, Store, 10]
            - [Store, Cellar, 10]
            - [Hall, Dock, 10]
          shared_capacity:
            lift: {capacity: 1, links: [[w2, w3]]}
          orders:
            closed_links: [[Hall, Dock]]
            recalled: {r8: Hall}
          """,
          "test",
          warning -> {});

  private StagedFloor() {}

  static Map<String, Presence.Builder> presences() {
    Map<String, Presence.Builder> robots = new TreeMap<>();
    for (String id : List.of("r1", "r2", "r3")) {
      robots.put(id, at("Store").setOrigin("w - 1").setNext("w - 1").setWaitsFor("w - 1 - w2"));
    }
    robots.put(
        "r4",
        at("Store")
            .setOrigin("w2")
            .setNext("w2")
            .setWaitsFor("lift")
            .addAlerts(Alert.ALERT_STUCK)
            .addAlertSubjects(
                AlertSubject.newBuilder().setAlert(Alert.ALERT_STUCK).setSubject("lift")));
    robots.put("r5", at("Hall").setOrigin("w - 1").setChargePercent(80));
    robots.put("r6", offDuty("Dock", Duty.DUTY_CHARGING).setChargePercent(20));
    robots.put("r7", at("Hall").setEchoMs(1500));
    robots.put("r8", offDuty("Hall", Duty.DUTY_RECALLED));
    return robots;
  }

  static Map<String, Census.Builder> censuses() {
    SiteGraph map = MISSION.graph();
    LaneReport.Builder lane =
        LaneReport.newBuilder()
            .setLane(
                LaneReports.laneOf(map, map.edgeBetween(map.indexOf("w3"), map.indexOf("Store"))));
    return Map.of(
        "Hall", counting(2).addLanes(lane.setSerial(1).setState(LaneReport.State.SUSPECT).build()),
        "Dock", counting(0),
        "Store", counting(4).addLanes(lane.setSerial(2).setState(LaneReport.State.BLOCKED).build()),
        "Cellar", counting(1).setMissing(1).setFlags(SiteFlags.DARK));
  }

  static Holding inTheLift(String robot) {
    return Holding.newBuilder()
        .setRobot(robot)
        .addWay("w2")
        .addWay("w3")
        .setSetOut(true)
        .setLost(true)
        .build();
  }

  /** Says it all once. Each round must have a higher number. */
  static void publish(BrokerLink link, long round) {
    Ledger ledger =
        Ledger.newBuilder()
            .setVersion(LedgerVersion.newBuilder().setFounder(1).setBallot(1).setSerial(1))
            .setSince(1)
            .setSize(presences().size() + 1)
            .addHoldings(inTheLift("forklift-0007"))
            .build();
    publish(link, Topic.ledger("Hall", "r7"), Wire.wrap(ledger));
    presences()
        .forEach(
            (id, presence) ->
                publish(
                    link,
                    Topic.presence(presence.getSite(), id),
                    Wire.wrap(presence.setSequence(round).build())));
    censuses()
        .forEach(
            (site, census) ->
                publish(
                    link, Topic.census(site, "r7"), Wire.wrap(census.setVersion(round).build())));
  }

  /** What a watch would hold that has heard no orders. */
  static SwarmState state(
      boolean connected,
      Map<String, SiteState> sites,
      Map<String, RobotState> robots,
      LedgerState ledger) {
    return new SwarmState(
        List.of(new BrokerState("mqtt://localhost:1883", connected, "")),
        sites,
        List.copyOf(robots.values()),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        ledger,
        0,
        0);
  }

  static Presence.Builder at(String site) {
    return Presence.newBuilder().setBoot(1).setSite(site);
  }

  private static void publish(BrokerLink link, Topic topic, Envelope message) {
    String name = new TopicNames(MISSION.name()).name(topic);
    link.deliver(new BrokerMessage(name, message.toByteArray(), 1, false));
  }

  private static Presence.Builder offDuty(String site, Duty duty) {
    return at(site).setOutOfService(true).setDuty(duty);
  }

  private static Census.Builder counting(int robots) {
    int fingerprint = new LoadedMission(MISSION, (edge, view) -> 0).fingerprint();
    return Census.newBuilder()
        .setBoot(1)
        .setCount(robots)
        .setSwarmSize(7)
        .setFingerprint(fingerprint);
  }
}
