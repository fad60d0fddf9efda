/* The reference firmware as a POSIX program, with motors that only print what they do.
 *
 *   board DEVICE
 *
 * A move takes its travel time. Lines on standard input play the world: see obey(). */
#define _POSIX_C_SOURCE 200809L

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "roost_link.h"

#define BOOT_MS 2000 /* An Arduino's bootloader is deaf for about this long. */
#define TICK_MS 10

static roost_link agent;
static int port = -1;
static bool moving;
static uint32_t set_out_at_ms, travel_ms;
static bool booting;
static uint32_t reset_at_ms;
static uint32_t noise_one_in;
static int battery_percent = -1; /* Until it is set, the board does not measure its battery. */

/* Starts just short of its wrap, which a real board reaches after 49 days. */
static uint32_t now_ms(void) {
  static time_t start_seconds;
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  if (start_seconds == 0) {
    start_seconds = now.tv_sec;
  }
  return (uint32_t)((now.tv_sec - start_seconds - 2) * 1000 + now.tv_nsec / 1000000);
}

static uint32_t next_random(void) {
  static uint32_t state = 1;
  state = state * 1664525U + 1013904223U;
  return state >> 8;
}

/* Passes a byte on, but now and then loses it, flips a bit, or adds another. */
static void over_the_line(uint8_t byte, void (*deliver)(uint8_t)) {
  if (noise_one_in == 0 || next_random() % noise_one_in != 0) {
    deliver(byte);
    return;
  }
  puts("noise");
  switch (next_random() % 3) {
    case 0:
      deliver((uint8_t)(byte ^ (1U << next_random() % 8)));
      break;
    case 1:
      deliver(byte);
      deliver((uint8_t)next_random());
      break;
    default:
      break;
  }
}

static void hang_up(void) {
  close(port);
  port = -1;
}

static void to_agent(uint8_t byte) {
  if (port >= 0 && write(port, &byte, 1) != 1) {
    hang_up();
  }
}

static void to_firmware(uint8_t byte) { roost_receive(&agent, byte, now_ms()); }

static void write_byte(uint8_t byte) { over_the_line(byte, to_agent); }

static void print_site(const char *label, const roost_site *site) {
  printf(" %s %s", label, site->name);
  if (site->has_position) {
    printf(" (%ld, %ld)", (long)site->x_mm, (long)site->y_mm);
  }
}

static void go(const roost_move *move) {
  moving = true;
  set_out_at_ms = now_ms();
  travel_ms = move->travel_ms;
  printf("motors on");
  print_site("from", &move->from);
  print_site("to", &move->to);
  puts("");
}

static void stop(void) {
  moving = false;
  puts("motors off");
}

static const roost_board board = {write_byte, go, stop};

static void obey(const char *command) {
  if (strcmp(command, "leave") == 0) {
    roost_left(&agent);
  } else if (strcmp(command, "arrive") == 0) {
    roost_arrived(&agent);
  } else if (strcmp(command, "bump") == 0) {
    roost_failed(&agent, "the bumper is pressed");
  } else if (strncmp(command, "carry ", 6) == 0) {
    roost_located(&agent, command + 6);
  } else if (strncmp(command, "battery ", 8) == 0) {
    battery_percent = atoi(command + 8);
  } else if (strcmp(command, "drain") == 0) {
    roost_health(&agent, ROOST_LOW_BATTERY, "9%, and falling");
  } else if (strcmp(command, "break") == 0) {
    roost_health(&agent, ROOST_BROKEN, "the left motor has stalled");
  } else if (strcmp(command, "mend") == 0) {
    roost_health(&agent, ROOST_READY, "");
  } else if (strncmp(command, "noise ", 6) == 0) {
    noise_one_in = (uint32_t)strtoul(command + 6, NULL, 10);
  } else if (strcmp(command, "reset") == 0) {
    roost_failed(&agent, "reset");
    roost_init(&agent, &board);
    booting = true;
    reset_at_ms = now_ms();
  } else {
    puts("try: leave, arrive, bump, carry SITE, battery PERCENT, drain, break, mend,"
         " noise ONE_IN_N_BYTES, reset");
    return;
  }
  printf("did %s\n", command);
}

static void read_port(void) {
  uint8_t bytes[256];
  ssize_t count = read(port, bytes, sizeof bytes);
  if (count <= 0) {
    hang_up();
  }
  for (ssize_t i = 0; i < count && !booting; i++) {
    over_the_line(bytes[i], to_firmware);
  }
}

int main(int argc, char *argv[]) {
  int commands = STDIN_FILENO;
  if (argc != 2) {
    fputs("usage: board DEVICE\n", stderr);
    return 2;
  }
  setvbuf(stdin, NULL, _IONBF, 0); /* Or poll() would miss lines that stdio has read ahead. */
  setvbuf(stdout, NULL, _IOLBF, 0);
  roost_init(&agent, &board);
  for (;;) {
    struct pollfd inputs[] = {{port, POLLIN, 0}, {commands, POLLIN, 0}};
    poll(inputs, 2, TICK_MS);
    booting = booting && now_ms() - reset_at_ms < BOOT_MS;
    if (port < 0) {
      port = open(argv[1], O_RDWR | O_NOCTTY);
    } else if (inputs[0].revents != 0) {
      read_port();
    }
    if (inputs[1].revents != 0) {
      char command[128];
      if (fgets(command, sizeof command, stdin) == NULL) {
        commands = -1;
      } else {
        command[strcspn(command, "\r\n")] = '\0';
        obey(command);
      }
    }
    roost_poll(&agent, now_ms());
    if (battery_percent >= 0) {
      roost_battery(&agent, (uint8_t)battery_percent, roost_wants_charge(&agent));
    }
    if (moving && now_ms() - set_out_at_ms >= travel_ms) {
      roost_arrived(&agent);
    }
  }
}
