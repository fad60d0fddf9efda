/* The real sketch on a simulated Arduino Uno, wired as in ../README.md to two ideal wheels.
 *
 *   uno SKETCH.elf DEVICE
 *
 * Lines on standard input play the world: see obey(). Time runs as fast as it can while the wheels
 * turn, and slowly while they stand. */
#define _POSIX_C_SOURCE 200809L

#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CLOCK_HZ 16000000
#define STEP_CYCLES 1600
#define STEPS_BETWEEN_POLLS 20
#define IDLE_POLL_MS 5
#define PRESS_STEPS 500

/* The robot for which the sketch's speeds are right. */
#define MM_PER_SECOND_AT_FULL_DUTY 340.0
#define TRACK_MM 200.0
#define BATTERY_PIN_MILLIVOLTS 2700

/* Addresses and bits of the ATmega328P. */
enum { PIND = 0x29, DDRD = 0x2A, PORTD = 0x2B, TCCR0A = 0x44, OCR0A = 0x47, OCR0B = 0x48 };
enum { COM0B1 = 5, COM0A1 = 7, BUMPER_PIN = 2, BUTTON_PIN = 3 };

static avr_t *chip;
static int port;
static bool uart_is_full;
static double x_mm, y_mm, heading;
static bool rolling;
static double reset_in_mm = INFINITY, wall_in_mm = INFINITY;
static int press_steps_left;

static bool bit(int address, int number) { return (chip->data[address] >> number & 1) != 0; }

static double wheel_mm_per_second(int pwm_pin, int pwm_enabled, int compare, int direction_pin) {
  double duty = bit(TCCR0A, pwm_enabled) ? chip->data[compare] / 255.0 : bit(PORTD, pwm_pin);
  double speed = bit(DDRD, pwm_pin) ? duty * MM_PER_SECOND_AT_FULL_DUTY : 0;
  return bit(PORTD, direction_pin) ? -speed : speed;
}

static void reset(void) {
  avr_reset(chip);
  uart_is_full = false;
  reset_in_mm = INFINITY;
}

static void roll(double seconds) {
  double left = wheel_mm_per_second(5, COM0B1, OCR0B, 4);
  double right = wheel_mm_per_second(6, COM0A1, OCR0A, 7);
  double ahead_mm = (left + right) / 2 * seconds;
  heading += (right - left) / TRACK_MM * seconds;
  x_mm += ahead_mm * cos(heading);
  y_mm += ahead_mm * sin(heading);
  wall_in_mm -= ahead_mm;
  reset_in_mm -= ahead_mm;
  if (rolling != (left != 0 || right != 0)) {
    rolling = !rolling;
    printf("motors %s at %.0f %.0f\n", rolling ? "on" : "off", x_mm, y_mm);
  }
  if (reset_in_mm <= 0) {
    reset();
  }
}

/* Both switches close to ground. */
static void set_switches(void) {
  int open = (wall_in_mm > 0) << BUMPER_PIN | (press_steps_left == 0) << BUTTON_PIN;
  chip->data[PIND] = (uint8_t)((chip->data[PIND] & ~(1 << BUMPER_PIN | 1 << BUTTON_PIN)) | open);
  press_steps_left -= press_steps_left > 0;
}

static void step(void) {
  avr_cycle_count_t cycles = 0;
  set_switches();
  while (cycles < STEP_CYCLES) {
    avr_cycle_count_t before = chip->cycle;
    if (avr_run(chip) != cpu_Running) {
      fputs("uno: the sketch has crashed\n", stderr);
      exit(1);
    }
    cycles += chip->cycle > before ? chip->cycle - before : 1;
  }
  roll((double)cycles / CLOCK_HZ);
}

static void obey(const char *command) {
  if (strcmp(command, "reset") == 0) {
    reset();
  } else if (strcmp(command, "press") == 0) {
    press_steps_left = PRESS_STEPS;
  } else if (sscanf(command, "put %lf %lf", &x_mm, &y_mm) == 2) {
    heading = 0;
  } else if (sscanf(command, "reset after %lf", &reset_in_mm) != 1 &&
             sscanf(command, "wall after %lf", &wall_in_mm) != 1) {
    puts("try: reset, reset after MM, wall after MM, put X_MM Y_MM, press");
    return;
  }
  printf("did %s\n", command);
}

static void on_uart(avr_irq_t *irq, uint32_t value, void *unused) {
  uint8_t byte = (uint8_t)value;
  (void)unused;
  if (irq->irq != UART_IRQ_OUTPUT) {
    uart_is_full = irq->irq == UART_IRQ_OUT_XOFF && value != 0;
  } else if (write(port, &byte, 1) != 1) {
    fputs("uno: a byte was lost\n", stderr);
  }
}

static avr_irq_t *uart(int line) { return avr_io_getirq(chip, AVR_IOCTL_UART_GETIRQ('0'), line); }

static bool switch_on(const char *sketch) {
  static elf_firmware_t firmware;
  uint32_t no_echo_and_no_sleep = 0;
  if (elf_read_firmware(sketch, &firmware) != 0) {
    return false;
  }
  firmware.frequency = CLOCK_HZ;
  firmware.vcc = firmware.avcc = 5000;
  chip = avr_make_mcu_by_name("atmega328p");
  avr_init(chip);
  avr_load_firmware(chip, &firmware);
  avr_ioctl(chip, AVR_IOCTL_UART_SET_FLAGS('0'), &no_echo_and_no_sleep);
  avr_irq_register_notify(uart(UART_IRQ_OUTPUT), on_uart, NULL);
  avr_irq_register_notify(uart(UART_IRQ_OUT_XON), on_uart, NULL);
  avr_irq_register_notify(uart(UART_IRQ_OUT_XOFF), on_uart, NULL);
  avr_raise_irq(avr_io_getirq(chip, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0), BATTERY_PIN_MILLIVOLTS);
  return true;
}

int main(int argc, char *argv[]) {
  struct pollfd commands = {STDIN_FILENO, POLLIN, 0};
  setvbuf(stdin, NULL, _IONBF, 0); /* Or poll() would miss lines that stdio has read ahead. */
  setvbuf(stdout, NULL, _IOLBF, 0);
  if (argc != 3 || !switch_on(argv[1]) ||
      (port = open(argv[2], O_RDWR | O_NOCTTY | O_NONBLOCK)) < 0) {
    fputs("usage: uno SKETCH.elf DEVICE, both of which must exist\n", stderr);
    return 2;
  }
  for (;;) {
    uint8_t byte;
    if (poll(&commands, 1, rolling ? 0 : IDLE_POLL_MS) > 0) {
      char line[64];
      if (fgets(line, sizeof line, stdin) == NULL) {
        commands.fd = -1;
      } else {
        line[strcspn(line, "\r\n")] = '\0';
        obey(line);
      }
    }
    while (!uart_is_full && read(port, &byte, 1) == 1) {
      avr_raise_irq(uart(UART_IRQ_INPUT), byte);
    }
    for (int i = 0; i < STEPS_BETWEEN_POLLS; i++) {
      step();
    }
  }
}
