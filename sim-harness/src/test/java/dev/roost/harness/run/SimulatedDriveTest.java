package dev.roost.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every edge takes 4 s, so a body is clear of its origin after 1 s. */
class SimulatedDriveTest implements SimulatedBattery.Clock {
  private static final Mission FLOOR =
      MissionReader.parse(
          "{sites: {A: {target: 1, capacity: 200}, B: {}, C: {}, D: {}}, links: [[A, B], [B, C], [C, D]]}",
          "test",
          warning -> {});
  private static final DriveKind USUAL = DriveKind.usualFor(FLOOR);

  private record Timer(double atSeconds, Runnable action) {}

  private final List<Timer> timers = new ArrayList<>();
  private final List<String> reports = new ArrayList<>();
  private final List<BodyChange> changes = new ArrayList<>();
  private double now;

  @Override
  public double seconds() {
    return now;
  }

  @Override
  public void after(double seconds, Runnable action) {
    timers.add(new Timer(now + seconds, action));
    timers.sort(Comparator.comparingDouble(Timer::atSeconds));
  }

  private void until(double seconds) {
    while (!timers.isEmpty() && timers.get(0).atSeconds <= seconds) {
      Timer next = timers.remove(0);
      now = next.atSeconds;
      next.action.run();
    }
    now = seconds;
  }

  private SimulatedDrive drive(DriveKind kind) {
    SimulatedDrive drive =
        new SimulatedDrive(
            kind, this, new FloorFaults(), "A", (change, move) -> changes.add(change));
    drive.start(this::hear);
    return drive;
  }

  private void hear(DriveEvent event) {
    String text = event.toString().replaceAll("\\[\\w+=", " ").replaceAll("[,\\]].*", "");
    reports.add(Math.round(now) + " " + text);
  }

  /** The places are given as in "ABC". */
  private static List<Move> route(long firstNumber, String places) {
    return IntStream.range(0, places.length() - 1)
        .mapToObj(
            i ->
                new Move(
                    firstNumber + i,
                    FLOOR.sites().get(places.charAt(i) - 'A'),
                    FLOOR.sites().get(places.charAt(i + 1) - 'A'),
                    4))
        .toList();
  }

  @Test
  void aStallPutsOffEveryReportAndMakesNone() {
    SimulatedDrive drive = drive(USUAL);
    Runnable goOn = drive.stall();
    drive.follow(route(1, "ABC"));
    until(10);
    goOn.run();
    until(30);

    assertThat(reports).containsExactly("11 Left 1", "14 Arrived 1", "15 Left 2", "18 Arrived 2");
  }

  @Test
  void aHaltedBodyHasNoPlaceToReportAndFinishesTheSameMove() {
    SimulatedDrive drive = drive(USUAL.withoutLeft());
    drive.follow(route(1, "AB"));
    until(3);
    drive.cancel(route(1, "AB").get(0));
    drive.tellPlace();
    until(10);
    drive.follow(route(2, "AB"));
    until(30);

    assertThat(reports).containsExactly("11 Arrived 2");
  }

  @Test
  void aHaltedBodyGoesBackThroughItsOriginToTakeAnotherEdge() {
    SimulatedDrive drive = drive(USUAL.withoutLeft());
    drive.follow(route(1, "AB"));
    until(3);
    drive.halt();
    drive.follow(route(2, "AC"));
    until(30);

    assertThat(changes).containsSubsequence(BodyChange.TURNED_BACK, BodyChange.RETURNED);
    assertThat(reports).containsExactly("10 Arrived 2");
  }

  @Test
  void aVehicleThatIsOfflineDrivesToTheEndOfItsRoute() {
    SimulatedDrive drive = drive(USUAL);
    drive.follow(route(1, "ABC"));
    until(2);
    Runnable mend = drive.loseVehicle();
    until(20);
    mend.run();

    assertThat(reports)
        .containsExactly(
            "1 Left 1", "2 Health BROKEN", "2 Failed 1", "20 Located C", "20 Health READY");
  }

  @Test
  void aSilentDriveNamesItsPlaceOnlyWhenItsNewAgentIsWrong() {
    SimulatedDrive drive = drive(USUAL.silentAtItsStart());
    drive.follow(route(1, "ABC"));
    drive.close();
    until(5);
    drive.start(this::hear);
    until(20);
    drive.follow(route(1, "AB"));
    until(30);

    assertThat(reports).containsExactly("20 Located C");
  }

  @Test
  void aRouteThatIsCutInTimeEndsThere() {
    assertThat(reportsAfterACut(USUAL, 1.5)).containsExactly("1 Left 1", "4 Arrived 1");
  }

  @Test
  void aRouteThatIsCutTooLateEndsAPlaceFurtherOn() {
    assertThat(reportsAfterACut(USUAL, 3)).containsExactly("1 Left 1", "8 Located C");
  }

  @Test
  void anOlderDriveReportsAnEndAtWhichItCouldNotStop() {
    assertThat(reportsAfterACut(USUAL.withoutLeft(), 3))
        .containsExactly("4 Arrived 1", "8 Arrived 2");
  }

  private List<String> reportsAfterACut(DriveKind kind, double atSeconds) {
    SimulatedDrive drive = drive(kind);
    drive.follow(route(1, "ABCD"));
    until(atSeconds);
    drive.follow(route(1, "AB"));
    until(30);
    return reports;
  }
}
