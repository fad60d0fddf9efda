# make bench   the firmware as a program for this computer
# make uno     the sketch for an Arduino Uno, against Debian's arduino-core-avr
# make simulated-uno   an Uno on wheels that runs the sketch, against Debian's libsimavr-dev

OUT ?= ../out/firmware
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr

LINK = roost_drive/roost_link.c roost_drive/roost_frame.c
HEADERS = $(wildcard roost_drive/*.h)
CORE = $(ARDUINO)/cores/arduino
CORE_FILES = hooks.c wiring.c wiring_analog.c wiring_digital.c \
  abi.cpp main.cpp HardwareSerial.cpp HardwareSerial0.cpp Print.cpp
OBJECTS = $(patsubst %,$(OUT)/%.o,roost_drive.ino pose_store.c $(notdir $(LINK)) $(CORE_FILES))
AVR = avr-gcc -mmcu=atmega328p -DF_CPU=16000000L -Os -ffunction-sections -fdata-sections \
  -I$(CORE) -I$(ARDUINO)/variants/standard
AVR_CXX = $(AVR) -x c++ -std=gnu++11 -fno-exceptions -fno-threadsafe-statics

vpath %.c roost_drive $(CORE)
vpath %.cpp $(CORE)

.PHONY: bench uno simulated-uno
bench: $(OUT)/board
uno: $(OUT)/roost_drive.hex
simulated-uno: uno $(OUT)/uno

$(OUT)/board: bench/board.c $(LINK) $(HEADERS) | $(OUT)
	$(CC) -std=c99 $(CFLAGS) -Iroost_drive -o $@ $(filter %.c,$^)

$(OUT)/uno: bench/uno.c | $(OUT)
	$(CC) -std=c99 -O2 $(CFLAGS) -o $@ $< -lsimavr -lelf -lm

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
