#include "roost_frame.h"

#include <stdbool.h>
#include <string.h>

#define CRC_START 0xFFFF

static const char HEX_DIGITS[] = "0123456789ABCDEF";

/* CRC-16/CCITT-FALSE, bit by bit: a table would cost 512 bytes. */
static uint16_t crc_add(uint16_t crc, uint8_t byte) {
  crc ^= (uint16_t)((unsigned)byte << 8);
  for (uint8_t bit = 0; bit < 8; bit++) {
    crc = (uint16_t)(((unsigned)crc << 1) ^ ((crc & 0x8000U) ? 0x1021U : 0U));
  }
  return crc;
}

static void put(roost_writer *out, char character) {
  out->crc = crc_add(out->crc, (uint8_t)character);
  out->write((uint8_t)character);
}

static void put_escaped(roost_writer *out, const char *text) {
  for (; *text != '\0'; text++) {
    uint8_t byte = (uint8_t)*text;
    if (byte < ' ' || strchr("$,*%", *text) != NULL) {
      put(out, '%');
      put(out, HEX_DIGITS[byte >> 4]);
      put(out, HEX_DIGITS[byte & 15]);
    } else {
      put(out, *text);
    }
  }
}

roost_writer roost_frame_begin(void (*write)(uint8_t byte), const char *type) {
  roost_writer out = {write, CRC_START};
  write('$');
  put_escaped(&out, type);
  return out;
}

void roost_frame_text(roost_writer *out, const char *text) {
  put(out, ',');
  put_escaped(out, text);
}

void roost_frame_number(roost_writer *out, uint32_t number) {
  char digits[sizeof "4294967295"];
  char *first = &digits[sizeof digits - 1];
  *first = '\0';
  do {
    *--first = (char)('0' + number % 10);
    number /= 10;
  } while (number != 0);
  roost_frame_text(out, first);
}

void roost_frame_end(const roost_writer *out) {
  out->write('*');
  for (int shift = 12; shift >= 0; shift -= 4) {
    out->write((uint8_t)HEX_DIGITS[(out->crc >> shift) & 15]);
  }
  out->write('\n');
}

static bool read_hex(const char *text, uint8_t digits, uint16_t *value) {
  *value = 0;
  for (uint8_t i = 0; i < digits; i++) {
    const char *digit = text[i] == '\0' ? NULL : strchr(HEX_DIGITS, text[i]);
    if (digit == NULL) {
      return false;
    }
    *value = (uint16_t)((unsigned)*value << 4 | (unsigned)(digit - HEX_DIGITS));
  }
  return true;
}

/* Cuts the checksum off the line, and says whether it was right. */
static bool strip_crc(char *line) {
  uint16_t crc = CRC_START;
  uint16_t claimed;
  char *star = strchr(line, '*');
  if (star == NULL || !read_hex(star + 1, 4, &claimed) || star[5] != '\0') {
    return false;
  }
  for (const char *next = line; next < star; next++) {
    crc = crc_add(crc, (uint8_t)*next);
  }
  *star = '\0';
  return crc == claimed;
}

uint8_t roost_frame_split(char *line, char *fields[], uint8_t capacity) {
  uint8_t count = 1;
  char *out = line;
  if (!strip_crc(line)) {
    return 0;
  }
  fields[0] = line;
  for (const char *in = line; *in != '\0'; in++) {
    uint16_t byte;
    if (*in == ',') {
      if (count == capacity) {
        break; /* Later versions may add fields. */
      }
      *out++ = '\0';
      fields[count++] = out;
    } else if (*in != '%') {
      *out++ = *in;
    } else if (read_hex(in + 1, 2, &byte)) {
      *out++ = (char)byte;
      in += 2;
    } else {
      return 0;
    }
  }
  *out = '\0';
  return count;
}
