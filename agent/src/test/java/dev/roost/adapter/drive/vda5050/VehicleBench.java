package dev.roost.adapter.drive.vda5050;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveReports.site;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A session and a strict vehicle, joined in virtual time. */
abstract class VehicleBench {
  static final Site A = site("A", 0, 0);
  static final Site B = site("B", 5, 0);
  static final Site C = site("C", 5, 5);
  static final Site D = site("D", 0, 5);
  static final Site E = site("E", 0, 10);

  final DriveReports reports = new DriveReports();
  final MoveTracker tracker = new MoveTracker(() -> this.nowNanos);
  final List<Double> orderSeconds = new ArrayList<>();
  StrictVehicle vehicle;
  VehicleSession session;
  long nowNanos;

  void start(VehicleKind kind) {
    tracker.useMission(Mission.builder().sites(List.of(A, B, C, D, E)).build());
    tracker.start(reports, "the vehicle");
    vehicle = new StrictVehicle(kind);
    session = new VehicleSession(StrictVehicle.settings(kind.profile), tracker);
    exchange();
    reports.awaitHealth(BROKEN, "waiting");
    reports.expect(new Located("A"));
    reports.awaitReady();
  }

  /** The vehicle sends its state, and again after each message, until none is due. */
  void exchange() {
    for (int messages = 0; messages < 10; messages++) {
      session.hear(vehicle.state(), nowNanos);
      Optional<BrokerMessage> message = session.next(nowNanos);
      if (message.isEmpty()) {
        return;
      }
      if (message.get().topic().endsWith("/order")) {
        orderSeconds.add(nowNanos / 1e9);
      }
      vehicle.receive(message.get());
      vehicle.answer().ifPresent(answer -> session.hear(answer, nowNanos));
    }
    throw new AssertionError("the session never falls silent");
  }

  void pass(int seconds) {
    for (int second = 0; second < seconds; second++) {
      nowNanos += SECONDS.toNanos(1);
      exchange();
    }
  }

  void reachNextNode() {
    vehicle.reachNextNode();
    exchange();
  }
}
