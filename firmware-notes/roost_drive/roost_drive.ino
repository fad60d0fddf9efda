// A two-wheeled robot on an Arduino Uno or Nano: it turns toward the next site, and drives there
// by the clock. That drifts, so put your own navigation in go() and steer(), and keep the rest.
// It needs a position for each site. It keeps its pose across a reset, unless that comes during a
// move: then it stays out of service until someone has placed it again.
#include <Arduino.h>
#include <avr/wdt.h>

#include "pose_store.h"
#include "roost_link.h"

// See ../README.md for the wiring.
const uint8_t LEFT_PWM = 5, LEFT_DIRECTION = 4;
const uint8_t RIGHT_PWM = 6, RIGHT_DIRECTION = 7;
const uint8_t BUMPER = 2, PLACED_BUTTON = 3;
const uint8_t BATTERY = A0;

// Measure the two speeds on your robot, at this duty.
const int DUTY = 150;
const float MM_PER_MS = 0.2;
const float RADIANS_PER_MS = 0.002;

// Within the first distance of a site, the robot stands there. Beyond the second, there is room
// for another robot at the site: make it the robot's length, and a margin for drift.
const float AT_SITE_MM = 20, CLEARANCE_MM = 400;

// Two lithium cells, through a divider of 1 in 3. The gap covers the sag under load.
const float VOLTS_PER_COUNT = 3 * 5.0 / 1023;
const float LOW_VOLTS = 6.6, CHARGED_VOLTS = 7.4;

enum Motion { STANDING, TURNING_LEFT, TURNING_RIGHT, DRIVING };

static roost_link agent;
static pose_state poseState;
static robot_pose pose;
static bool moving;
static float originXMm, originYMm, goalXMm, goalYMm, laneMm;
static Motion motion;
static uint32_t motionStartedAtMs, motionLastsMs;

static float withinHalfATurn(float radians) { return atan2(sin(radians), cos(radians)); }

static void setMotors(int left, int right) {
  digitalWrite(LEFT_DIRECTION, left < 0);
  digitalWrite(RIGHT_DIRECTION, right < 0);
  analogWrite(LEFT_PWM, abs(left));
  analogWrite(RIGHT_PWM, abs(right));
}

// Adds what the wheels have done to the pose, and gives them their next task.
static void changeMotion(Motion next, float lastsMs) {
  uint32_t nowMs = millis();
  int turn = (next == TURNING_LEFT) - (next == TURNING_RIGHT);
  int ahead = next == DRIVING;
  setMotors((ahead - turn) * DUTY, (ahead + turn) * DUTY);

  float elapsedMs = nowMs - motionStartedAtMs;
  if (motion == DRIVING) {
    pose.x_mm += MM_PER_MS * elapsedMs * cos(pose.heading_radians);
    pose.y_mm += MM_PER_MS * elapsedMs * sin(pose.heading_radians);
  } else if (motion != STANDING) {
    float turned = RADIANS_PER_MS * (motion == TURNING_LEFT ? elapsedMs : -elapsedMs);
    pose.heading_radians = withinHalfATurn(pose.heading_radians + turned);
  }
  motion = next;
  motionStartedAtMs = nowMs;
  motionLastsMs = lastsMs + 0.5;
}

static void writeByte(uint8_t byte) { Serial.write(byte); }

static void go(const roost_move *move) {
  if (!move->from.has_position || !move->to.has_position) {
    roost_failed(&agent, "give each site a position");
    return;
  }
  // Otherwise the robot sets out from where it stopped, which may be between two sites.
  if (poseState == POSE_PLACED) {
    pose = {float(move->from.x_mm), float(move->from.y_mm), 0};
    poseState = POSE_KNOWN;
  }
  pose_forget();
  moving = true;
  goalXMm = move->to.x_mm;
  goalYMm = move->to.y_mm;
  originXMm = move->from.x_mm;
  originYMm = move->from.y_mm;
  laneMm = hypot(goalXMm - originXMm, goalYMm - originYMm);
  float bearing = atan2(goalYMm - pose.y_mm, goalXMm - pose.x_mm);
  float turn = withinHalfATurn(bearing - pose.heading_radians);
  changeMotion(turn > 0 ? TURNING_LEFT : TURNING_RIGHT, fabs(turn) / RADIANS_PER_MS);
}

// The pose is saved before the agent hears that the move is over.
static void stop() {
  changeMotion(STANDING, 0);
  if (moving) {
    moving = false;
    bool atOrigin = hypot(pose.x_mm - originXMm, pose.y_mm - originYMm) <= AT_SITE_MM;
    if (atOrigin && roost_site_name(&agent)[0] == '\0') {
      roost_located(&agent, roost_origin_name(&agent));
    }
    pose_save(POSE_KNOWN, &pose, roost_site_name(&agent));
  }
}

static void steer() {
  uint32_t elapsedMs = millis() - motionStartedAtMs;
  bool motionIsOver = elapsedMs >= motionLastsMs;
  // By the way that is left, since the robot may have set out from anywhere.
  if (motion == DRIVING && !motionIsOver &&
      MM_PER_MS * (motionLastsMs - elapsedMs) < laneMm - CLEARANCE_MM) {
    roost_left(&agent);
  }
  if (motion == DRIVING && digitalRead(BUMPER) == LOW) {
    roost_failed(&agent, "the bumper is pressed");
  } else if (motionIsOver && motion == DRIVING) {
    roost_arrived(&agent);
  } else if (motionIsOver) {
    changeMotion(DRIVING, hypot(goalXMm - pose.x_mm, goalYMm - pose.y_mm) / MM_PER_MS);
  }
}

static void recallPose() {
  char site[ROOST_NAME_MAX + 1];
  poseState = pose_load(&pose, site);
  roost_located(&agent, site);
  if (poseState == POSE_LOST) {
    roost_health(&agent, ROOST_BROKEN, "pose lost; place it, press the button");
  }
}

// The robot stands at the site where its agent counts it, and faces along the x axis.
static void takePlacing() {
  pose_forget();
  pose_save(POSE_PLACED, &pose, "");
  poseState = POSE_PLACED;
  roost_located(&agent, "");
  roost_health(&agent, ROOST_READY, "");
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
  pinMode(PLACED_BUTTON, INPUT_PULLUP);
  stop();
  Serial.begin(115200);
  roost_init(&agent, &board);
  recallPose();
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
  } else if (poseState != POSE_PLACED && digitalRead(PLACED_BUTTON) == LOW) {
    takePlacing();
  } else if (poseState != POSE_LOST) {
    checkBattery();
  }
}
