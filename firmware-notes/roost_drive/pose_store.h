/* The robot's pose in an AVR's EEPROM, so that it outlasts a reset or a power cut.
 *
 * Only a robot at rest has one: it is forgotten before each move, and saved after it. */
#ifndef POSE_STORE_H
#define POSE_STORE_H

#include "roost_link.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  float x_mm;
  float y_mm;
  float heading_radians;
} robot_pose;

typedef enum {
  POSE_LOST,
  POSE_PLACED, /* At the origin of its next move, facing along the x axis. So is a new board. */
  POSE_KNOWN
} pose_state;

/* Call it once, first. The site is "" unless one was saved. */
pose_state pose_load(robot_pose *pose, char site[ROOST_NAME_MAX + 1]);

void pose_forget(void);

/* Call it after pose_forget. It takes 3.4 ms for each byte that changes, and at most 0.3 s. */
void pose_save(pose_state state, const robot_pose *pose, const char *site);

#ifdef __cplusplus
}
#endif

#endif
