# make bench   the firmware as a program for this computer
# make uno     the sketch for an Arduino Uno, against Debian's arduino-core-avr

OUT ?= ../out/firmware
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr

LINK = roost_drive/roost_link.c roost_drive/roost_frame.c
HEADERS = $(LINK:.c=.h)
CORE = $(ARDUINO)/cores/arduino
CORE_FILES = hooks.c wiring.c wiring_analog.c wiring_digital.c \
  abi.cpp main.cpp HardwareSerial.cpp HardwareSerial0.cpp Print.cpp
OBJECTS = $(patsubst %,$(OUT)/%.o,roost_drive.ino $(notdir $(LINK)) $(CORE_FILES))
AVR = avr-gcc -mmcu=atmega328p -DF_CPU=16000000L -Os -ffunction-sections -fdata-sections \
  -I$(CORE) -I$(ARDUINO)/variants/standard
AVR_CXX = $(AVR) -x c++ -std=gnu++11 -fno-exceptions -fno-threadsafe-statics

vpath %.c roost_drive $(CORE)
vpath %.cpp $(CORE)

.PHONY: bench uno
bench: $(OUT)/board
uno: $(OUT)/roost_drive.hex

$(OUT)/board: bench/board.c $(LINK) $(HEADERS) | $(OUT)
	$(CC) -std=c99 $(CFLAGS) -Iroost_drive -o $@ $(filter %.c,$^)

$(OUT)/roost_drive.hex: $(OUT)/roost_drive.elf
	avr-objcopy -O ihex -R .eeprom $< $@

$(OUT)/roost_drive.elf: $(OBJECTS)
	$(AVR) -Wl,--gc-sections -o $@ $^ -lm

$(OUT)/%.ino.o: roost_drive/%.ino $(HEADERS) | $(OUT)
	$(AVR_CXX) -Wall -Wextra -Werror -c -o $@ $<

$(OUT)/%.cpp.o: %.cpp | $(OUT)
	$(AVR_CXX) -c -o $@ $<

$(OUT)/%.c.o: %.c $(HEADERS) | $(OUT)
	$(AVR) -std=gnu11 -c -o $@ $<

$(OUT):
	mkdir -p $@
