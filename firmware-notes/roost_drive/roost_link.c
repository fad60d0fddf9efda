/* Sessions, moves and the watchdog. */
#include "roost_link.h"

#include <stdlib.h>
#include <string.h>

#include "roost_frame.h"

#define VERSION 1

enum { HELLO_FIELDS = 4, HOLD_FIELDS = 2, GO_FIELDS = 10 };

static void copy_name(char *to, const char *name) {
  size_t length = strlen(name);
  if (length > ROOST_NAME_MAX) {
    length = 0; /* Unknown is better than a cut name, which might be another site's. */
  }
  memmove(to, name, length);
  to[length] = '\0';
}

static uint32_t number(const char *field) { return (uint32_t)strtoul(field, NULL, 10); }

static roost_site site_from(char *const fields[3]) {
  roost_site site;
  site.name = fields[0];
  site.has_position = fields[1][0] != '\0' && fields[2][0] != '\0';
  site.x_mm = (int32_t)strtol(fields[1], NULL, 10);
  site.y_mm = (int32_t)strtol(fields[2], NULL, 10);
  return site;
}

static void send_state(const roost_link *link) {
  static const char *const phases[] = {"idle", "moving", "arrived", "failed"};
  static const char *const conditions[] = {"ready", "low_battery", "broken"};
  roost_writer out = roost_frame_begin(link->board->write, "STATE");
  roost_frame_number(&out, VERSION);
  roost_frame_number(&out, link->session);
  roost_frame_number(&out, link->move);
  roost_frame_text(&out, phases[link->phase]);
  roost_frame_text(&out, link->phase == ROOST_FAILED ? link->reason : "");
  roost_frame_text(&out, conditions[link->condition]);
  roost_frame_text(&out, link->detail);
  roost_frame_text(&out, link->site);
  if (link->has_battery) {
    roost_frame_number(&out, link->percent);
    roost_frame_text(&out, link->charging ? "charging" : "discharging");
  } else if (link->has_left) {
    roost_frame_text(&out, "");
    roost_frame_text(&out, "");
  }
  if (link->has_left) {
    roost_frame_text(&out, "left");
  }
  roost_frame_end(&out);
}

/* HELLO,version,session,watchdog_ms */
static void on_hello(roost_link *link, char *const fields[HELLO_FIELDS]) {
  uint32_t session = number(fields[2]);
  if (number(fields[1]) != VERSION || session == link->session) {
    return;
  }
  roost_failed(link, "a new session began");
  link->session = session;
  link->watchdog_ms = number(fields[3]);
  link->move = 0;
  link->phase = ROOST_IDLE;
  link->has_left = false;
}

static void refuse(roost_link *link, const char *reason) {
  link->phase = ROOST_FAILED;
  link->reason = reason;
}

/* GO,session,move,travel_ms,from,x_mm,y_mm,to,x_mm,y_mm */
static void on_go(roost_link *link, char *const fields[GO_FIELDS]) {
  roost_move move;
  if (number(fields[2]) <= link->move) {
    return; /* A repeat. */
  }
  roost_failed(link, "replaced");
  link->move = number(fields[2]);
  link->has_left = false;
  move.travel_ms = number(fields[3]);
  move.from = site_from(&fields[4]);
  move.to = site_from(&fields[7]);
  if (link->condition == ROOST_BROKEN) {
    refuse(link, link->detail);
  } else if (link->site[0] != '\0' && strcmp(link->site, move.from.name) != 0) {
    refuse(link, "the robot is at another site");
  } else {
    link->phase = ROOST_MOVING;
    link->wants_charge = false;
    link->site[0] = '\0';
    copy_name(link->origin, move.from.name);
    copy_name(link->destination, move.to.name);
    link->board->go(&move);
  }
}

static bool in_session(const roost_link *link, const char *field) {
  return link->session != 0 && number(field) == link->session;
}

static void on_line(roost_link *link, uint32_t now_ms) {
  char *fields[GO_FIELDS];
  uint8_t count = roost_frame_split(link->line, fields, GO_FIELDS);
  if (count >= HELLO_FIELDS && strcmp(fields[0], "HELLO") == 0) {
    on_hello(link, fields);
  } else if (count >= HOLD_FIELDS && strcmp(fields[0], "HOLD") == 0) {
    if (in_session(link, fields[1])) {
      roost_failed(link, "cancelled");
      link->wants_charge = count > HOLD_FIELDS && strcmp(fields[2], "charge") == 0;
    }
  } else if (count >= GO_FIELDS && strcmp(fields[0], "GO") == 0) {
    if (in_session(link, fields[1])) {
      link->heard_at_ms = now_ms;
      on_go(link, fields);
    }
  } else {
    return;
  }
  send_state(link);
}

void roost_init(roost_link *link, const roost_board *board) {
  memset(link, 0, sizeof *link);
  link->board = board;
  link->reason = "";
  link->detail = "";
}

void roost_receive(roost_link *link, uint8_t byte, uint32_t now_ms) {
  if (byte == '$') {
    link->in_frame = true;
    link->length = 0;
  } else if (!link->in_frame) {
    return;
  } else if (byte == '\n' || byte == '\r') {
    link->in_frame = false;
    link->line[link->length] = '\0';
    on_line(link, now_ms);
  } else if (link->length < ROOST_LINE_MAX) {
    link->line[link->length++] = (char)byte;
  } else {
    link->in_frame = false;
  }
}

void roost_poll(roost_link *link, uint32_t now_ms) {
  if (now_ms - link->heard_at_ms > link->watchdog_ms) {
    roost_failed(link, "the watchdog heard no agent");
  }
}

void roost_left(roost_link *link) {
  if (link->phase == ROOST_MOVING) {
    link->has_left = true;
  }
}

void roost_arrived(roost_link *link) {
  if (link->phase == ROOST_MOVING) {
    link->phase = ROOST_ARRIVED;
    copy_name(link->site, link->destination);
    link->board->stop();
  }
}

void roost_failed(roost_link *link, const char *reason) {
  if (link->phase == ROOST_MOVING) {
    refuse(link, reason);
    link->board->stop();
  }
}

void roost_located(roost_link *link, const char *site) {
  if (link->phase == ROOST_MOVING && strcmp(site, link->origin) == 0) {
    return; /* The robot is still leaving. */
  }
  if (strcmp(site, link->destination) == 0) {
    roost_arrived(link);
  } else if (site[0] != '\0') {
    roost_failed(link, "the robot is at another site");
  }
  copy_name(link->site, site);
}

void roost_health(roost_link *link, roost_condition condition, const char *detail) {
  link->condition = condition;
  link->detail = detail;
  if (condition == ROOST_BROKEN) {
    roost_failed(link, detail);
  }
}

const char *roost_site_name(const roost_link *link) { return link->site; }

const char *roost_origin_name(const roost_link *link) { return link->origin; }

void roost_battery(roost_link *link, uint8_t percent, bool charging) {
  link->has_battery = true;
  link->percent = percent < 100 ? percent : 100;
  link->charging = charging;
}

bool roost_wants_charge(const roost_link *link) { return link->wants_charge; }
