package dev.roost.core.intent.charge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.step.Output;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision.ChargeReason;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChargingTest {
  private static ChargingScript onTheNearCharger() {
    ChargingScript robot = new ChargingScript("Near");
    robot.report(0.12, false);
    robot.ledger(robot.entry("me", "Near", Duty.DUTY_CHARGING, 12));
    return robot;
  }

  /** The reserve, 3% of margin and one and a half times the way of 24 s make 14%. */
  @Test
  void setsOutInTimeToArriveAboveTheReserve() {
    ChargingScript robot = new ChargingScript("Hall");
    robot.report(0.141, false);
    assertThat(robot.dock()).isEmpty();

    robot.report(0.139, false);
    assertThat(robot.dock()).contains("Near");
    assertThat(robot.reasons().getDuty()).isEqualTo(Duty.DUTY_GOING_TO_CHARGE);
    assertThat(robot.reasons().getCharge().getCause()).isEqualTo(ChargeReason.Cause.NEAR_RESERVE);
  }

  @Test
  void goesFurtherIfItCanBeginSoonerThere() {
    ChargingScript robot = new ChargingScript("Hall");
    robot.ledger(robot.entry("other", "Near", Duty.DUTY_CHARGING, 50));
    robot.report(0.13, false);
    assertThat(robot.dock()).contains("Far");
  }

  /** Two chargers take 450 s for each of six robots, and each robot has 300 s to spare. */
  @Test
  void theEmptiestGoesEarlyIfTheFleetWouldRunEmptyTogether() {
    ChargingScript robot = new ChargingScript("Hall");
    robot.report(0.25, false);
    robot.ledger(
        robot.entry("me", "Hall", Duty.DUTY_WORK, 25),
        robot.entry("r1", "Hall", Duty.DUTY_WORK, 26));
    assertThat(robot.dock()).isEmpty();

    robot.ledger(
        Stream.of("me", "r1", "r2", "r3", "r4", "r5")
            .map(id -> robot.entry(id, "Hall", Duty.DUTY_WORK, id.equals("me") ? 25 : 26))
            .toArray(Holding.Builder[]::new));
    assertThat(robot.reasons().getCharge().getCause()).isEqualTo(ChargeReason.Cause.QUEUE);
  }

  @Test
  void docksOnlyWithAGrantAndLeavesWhenFull() {
    ChargingScript robot = new ChargingScript("Near");
    robot.report(0.11, false);
    assertThat(robot.reasons().getDuty()).isEqualTo(Duty.DUTY_WAITING_TO_CHARGE);
    assertThat(robot.alerts(Alert.ALERT_NO_CHARGER)).isTrue();
    assertThat(robot.commands()).isEmpty();

    robot.ledger(robot.entry("me", "Near", Duty.DUTY_CHARGING, 11));
    robot.report(0.98, true);
    assertThat(robot.alerts(Alert.ALERT_NO_CHARGER)).isFalse();
    assertThat(robot.commands()).containsExactly(Output.StartCharging.class);

    robot.report(0.99, true);
    assertThat(robot.dock()).isEmpty();
    assertThat(robot.commands())
        .containsExactly(Output.StartCharging.class, Output.StopCharging.class);
  }

  @Test
  void aPausePutsOffDocking() {
    ChargingScript robot = new ChargingScript("Near");
    robot.report(0.12, false);
    robot.paused = true;
    robot.ledger(robot.entry("me", "Near", Duty.DUTY_CHARGING, 12));
    assertThat(robot.commands()).isEmpty();

    robot.paused = false;
    robot.pass(1);
    assertThat(robot.commands()).containsExactly(Output.StartCharging.class);
  }

  /** Docking may take 30 s, and a twentieth of a battery another 30 s. */
  @Test
  void leavesAChargerThatGivesNothingForAnother() {
    ChargingScript robot = onTheNearCharger();
    robot.pass(59);
    assertThat(robot.dock()).contains("Near");

    robot.pass(1);
    assertThat(robot.dock()).contains("Far");
    assertThat(robot.alerts(Alert.ALERT_CHARGER_FAULT)).isTrue();
    assertThat(robot.commands()).endsWith(Output.StopCharging.class);
  }

  @Test
  void makesRoomForAMuchEmptierRobot() {
    ChargingScript robot = onTheNearCharger();
    Holding.Builder needy = robot.entry("other", "Near", Duty.DUTY_WAITING_TO_CHARGE, 8);
    robot.report(0.47, true);
    robot.ledger(robot.entry("me", "Near", Duty.DUTY_CHARGING, 47), needy);
    assertThat(robot.dock()).contains("Near");

    robot.report(0.48, true);
    robot.ledger(robot.entry("me", "Near", Duty.DUTY_CHARGING, 48), needy);
    assertThat(robot.dock()).isEmpty();
  }

  @Test
  void leavesAChargerOnWhichItWakesUp() {
    ChargingScript robot = new ChargingScript("Near");
    robot.report(0.5, true);
    assertThat(robot.commands()).containsExactly(Output.StopCharging.class);
  }
}
