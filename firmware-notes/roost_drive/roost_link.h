/* The board's side of Roost's serial protocol (see ../protocol.md).
 *
 * C99 with no heap and no clock of its own. Call everything from the main loop, never from an
 * interrupt. The callbacks may call the roost_left to roost_health functions. */
#ifndef ROOST_LINK_H
#define ROOST_LINK_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ROOST_NAME_MAX 63  /* bytes in a site's name */
#define ROOST_LINE_MAX 224 /* bytes between a frame's dollar sign and its line end */

typedef struct {
  const char *name; /* UTF-8; valid only during the callback */
  bool has_position;
  int32_t x_mm;
  int32_t y_mm;
} roost_site;

typedef struct {
  roost_site from;
  roost_site to;
  uint32_t travel_ms; /* what the mission expects; 0 if it does not say */
} roost_move;

/* What the link needs from a board. None of these may wait for the robot. */
typedef struct {
  void (*write)(uint8_t byte);
  void (*go)(const roost_move *move); /* once for each move */
  void (*stop)(void);                 /* once at the end of each move, however it ends */
} roost_board;

typedef enum { ROOST_READY, ROOST_LOW_BATTERY, ROOST_BROKEN } roost_condition;
typedef enum { ROOST_IDLE, ROOST_MOVING, ROOST_ARRIVED, ROOST_FAILED } roost_phase;

/* Only roost_link.c touches the fields. */
typedef struct {
  const roost_board *board;
  uint32_t session; /* 0 until an agent has greeted this board since its reset */
  uint32_t watchdog_ms;
  uint32_t heard_at_ms;
  uint32_t move;
  roost_phase phase;
  bool has_left;
  const char *reason;
  roost_condition condition;
  const char *detail;
  bool has_battery;
  uint8_t percent;
  bool charging;
  bool wants_charge;
  char site[ROOST_NAME_MAX + 1]; /* empty if unknown */
  char origin[ROOST_NAME_MAX + 1];
  char destination[ROOST_NAME_MAX + 1];
  char line[ROOST_LINE_MAX + 1];
  uint8_t length;
  bool in_frame;
} roost_link;

void roost_init(roost_link *link, const roost_board *board);

/* Takes one byte from the serial line. The time may wrap around. */
void roost_receive(roost_link *link, uint8_t byte, uint32_t now_ms);

/* The watchdog: call it on every turn of the main loop. */
void roost_poll(roost_link *link, uint32_t now_ms);

/* The body is clear of the origin of the move under way, so another robot may be sent there. A
 * board that never calls it keeps the origin until it arrives. */
void roost_left(roost_link *link);

/* These end the move under way, if there is one. The link keeps the reason's pointer. */
void roost_arrived(roost_link *link);
void roost_failed(roost_link *link, const char *reason);

/* The robot stands at this site, as a tag reader might tell; "" says that it is at no known site.
 * During a move, its destination means arrival, its origin nothing, and any other site failure. */
void roost_located(roost_link *link, const char *site);

/* ROOST_BROKEN also ends the move under way. The link keeps the detail's pointer. */
void roost_health(roost_link *link, roost_condition condition, const char *detail);

/* Where the robot stands, or "". In the stop callback of an arrival, it is the destination. */
const char *roost_site_name(const roost_link *link);

/* Where the last move began, or "". A board that has stopped there tells roost_located so. */
const char *roost_origin_name(const roost_link *link);

/* For a board that can measure its battery. From the first call on, the agent may ask it to charge. */
void roost_battery(roost_link *link, uint8_t percent, bool charging);

/* Whether the robot should be on its charger. A move ends that, before the go callback. */
bool roost_wants_charge(const roost_link *link);

#ifdef __cplusplus
}
#endif

#endif
