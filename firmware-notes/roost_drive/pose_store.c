/* A cell lasts 100,000 writes, so the records take turns in a ring of slots. At most one slot has
 * a state other than lost or erased, and that byte is written last. */
#include "pose_store.h"

#include <avr/eeprom.h>
#include <stddef.h>
#include <string.h>
#include <util/crc16.h>

#define ERASED 0xFF

typedef struct {
  uint8_t state;
  uint16_t crc; /* Of the rest, against what another sketch has left here. */
  robot_pose pose;
  char site[ROOST_NAME_MAX + 1];
} record;

enum { SLOTS = (E2END + 1) / sizeof(record), BODY = offsetof(record, pose) };

static uint8_t current;

static uint8_t *address(uint8_t slot) { return (uint8_t *)(slot * sizeof(record)); }

static uint16_t checksum(const record *saved) {
  uint16_t crc = 0xFFFF;
  for (size_t i = BODY; i < sizeof *saved; i++) {
    crc = _crc16_update(crc, ((const uint8_t *)saved)[i]);
  }
  return crc;
}

pose_state pose_load(robot_pose *pose, char site[ROOST_NAME_MAX + 1]) {
  bool never_written = true;
  site[0] = '\0';
  for (uint8_t slot = 0; slot < SLOTS; slot++) {
    record saved;
    eeprom_read_block(&saved, address(slot), sizeof saved);
    if ((saved.state == POSE_PLACED || saved.state == POSE_KNOWN) && saved.crc == checksum(&saved)) {
      current = slot;
      *pose = saved.pose;
      memcpy(site, saved.site, sizeof saved.site);
      return (pose_state)saved.state;
    }
    never_written = never_written && saved.state == ERASED;
  }
  return never_written ? POSE_PLACED : POSE_LOST;
}

void pose_forget(void) {
  eeprom_update_byte(address(current), POSE_LOST);
  eeprom_busy_wait(); /* The wheels must not turn until that is certain. */
}

void pose_save(pose_state state, const robot_pose *pose, const char *site) {
  record saved;
  size_t used = offsetof(record, site) + strlen(site) + 1;
  current = (uint8_t)((current + 1) % SLOTS);
  /* What follows the name stays as it is, which saves time. */
  eeprom_read_block(&saved, address(current), sizeof saved);
  saved.state = POSE_LOST;
  saved.pose = *pose;
  strcpy(saved.site, site);
  saved.crc = checksum(&saved);
  eeprom_update_block(&saved, address(current), used);
  eeprom_update_byte(address(current), (uint8_t)state);
  eeprom_busy_wait();
}
