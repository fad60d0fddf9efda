package dev.roost.adapter.drive.process;

import java.time.Duration;

/**
 * How long the agent waits for the program.
 *
 * @param firstAnswer long, since ROS 2 starts slowly on a small computer
 * @param silence after which a program that has answered before is taken to be stuck
 */
record ProgramTimeouts(Duration checkEvery, Duration firstAnswer, Duration silence) {
  static final ProgramTimeouts DEFAULT =
      new ProgramTimeouts(Duration.ofSeconds(2), Duration.ofSeconds(60), Duration.ofSeconds(10));
}
