/** Runs an agent on a robot: in your own program with {@link dev.roost.robot.Robot}, or alone. */
@NullMarked
package dev.roost.robot;

import org.jspecify.annotations.NullMarked;
