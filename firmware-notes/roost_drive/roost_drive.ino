// A two-wheeled robot on an Arduino Uno or Nano: it turns toward the next site, and drives there
// by the clock. That drifts, so put your own navigation in go() and steer(), and keep the rest.
// It needs a position for each site, and must be switched on at its site, facing along the x axis.
#include <Arduino.h>
#include <avr/wdt.h>

#include "roost_link.h"

// See ../README.md for the wiring.
const uint8_t LEFT_PWM = 5, LEFT_DIRECTION = 4;
const uint8_t RIGHT_PWM = 6, RIGHT_DIRECTION = 7;
const uint8_t BUMPER = 2;
const uint8_t BATTERY = A0;

// Measure the two speeds on your robot, at this duty.
const int DUTY = 150;
const float MM_PER_MS = 0.2;
const float RADIANS_PER_MS = 0.002;

// Two lithium cells, through a divider of 1 in 3. The gap covers the sag under load.
const float VOLTS_PER_COUNT = 3 * 5.0 / 1023;
const float LOW_VOLTS = 6.6, CHARGED_VOLTS = 7.4;

static roost_link agent;
static bool moving;
static bool poseKnown;
static float xMm, yMm, headingRadians;
static float turnLeftRadians, driveLeftMm;
static uint32_t steeredAtMs;

static void setMotors(int left, int right) {
  digitalWrite(LEFT_DIRECTION, left < 0);
  digitalWrite(RIGHT_DIRECTION, right < 0);
  analogWrite(LEFT_PWM, abs(left));
  analogWrite(RIGHT_PWM, abs(right));
}

static void writeByte(uint8_t byte) { Serial.write(byte); }

static void go(const roost_move *move) {
  if (!move->from.has_position || !move->to.has_position) {
    roost_failed(&agent, "give each site a position");
    return;
  }
  // After a move that was cut short, the robot sets out from where it stopped.
  if (!poseKnown) {
    xMm = move->from.x_mm;
    yMm = move->from.y_mm;
    poseKnown = true;
  }
  float dx = move->to.x_mm - xMm, dy = move->to.y_mm - yMm;
  float turn = atan2(dy, dx) - headingRadians;
  turnLeftRadians = atan2(sin(turn), cos(turn));
  driveLeftMm = hypot(dx, dy);
  steeredAtMs = millis();
  moving = true;
}

static void stop() {
  moving = false;
  setMotors(0, 0);
}

static void steer() {
  uint32_t elapsedMs = millis() - steeredAtMs;
  steeredAtMs += elapsedMs;
  if (turnLeftRadians != 0) {
    int sign = turnLeftRadians > 0 ? 1 : -1;
    float turned = sign * fmin(fabs(turnLeftRadians), RADIANS_PER_MS * elapsedMs);
    turnLeftRadians -= turned;
    headingRadians += turned;
    setMotors(-sign * DUTY, sign * DUTY);
  } else if (digitalRead(BUMPER) == LOW) {
    roost_failed(&agent, "the bumper is pressed");
  } else if (driveLeftMm > 0) {
    float drivenMm = MM_PER_MS * elapsedMs;
    driveLeftMm -= drivenMm;
    xMm += drivenMm * cos(headingRadians);
    yMm += drivenMm * sin(headingRadians);
    setMotors(DUTY, DUTY);
  } else {
    roost_arrived(&agent);
  }
}

static void checkBattery() {
  float volts = analogRead(BATTERY) * VOLTS_PER_COUNT;
  if (volts < LOW_VOLTS) {
    roost_health(&agent, ROOST_LOW_BATTERY, "charge the battery");
  } else if (volts > CHARGED_VOLTS) {
    roost_health(&agent, ROOST_READY, "");
  }
}

void setup() {
  static const roost_board board = {writeByte, go, stop};
  pinMode(LEFT_DIRECTION, OUTPUT);
  pinMode(RIGHT_DIRECTION, OUTPUT);
  pinMode(BUMPER, INPUT_PULLUP);
  stop();
  Serial.begin(115200);
  roost_init(&agent, &board);
  // The link's watchdog covers a dead agent. The chip's own covers a loop() that hangs.
  wdt_enable(WDTO_500MS);
}

void loop() {
  wdt_reset();
  // Only the bytes that are here already, so that endless noise cannot starve the watchdog.
  for (int waiting = Serial.available(); waiting > 0; waiting--) {
    roost_receive(&agent, Serial.read(), millis());
  }
  roost_poll(&agent, millis());
  if (moving) {
    steer();
  } else {
    checkBattery();
  }
}
