/* Frames: $FIELD,FIELD,...*CRC and a line end. */
#ifndef ROOST_FRAME_H
#define ROOST_FRAME_H

#include <stdint.h>

/* Sends a frame as it is made, so that it needs no buffer. */
typedef struct {
  void (*write)(uint8_t byte);
  uint16_t crc;
} roost_writer;

roost_writer roost_frame_begin(void (*write)(uint8_t byte), const char *type);
void roost_frame_text(roost_writer *out, const char *text);
void roost_frame_number(roost_writer *out, uint32_t number);
void roost_frame_end(const roost_writer *out);

/* Checks the text between a dollar sign and its line end, and splits and unescapes it in place.
 * Returns the number of fields, at most the capacity, or 0 for a damaged frame. */
uint8_t roost_frame_split(char *line, char *fields[], uint8_t capacity);

#endif
