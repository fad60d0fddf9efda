package dev.roost.console.monitor;

import dev.roost.mission.Mission;
import dev.roost.operator.SwarmState;

/**
 * What was heard at one instant, and what the page makes of it.
 *
 * @param mission the latest that the monitor has seen, whose sites the atlas and the frame go by
 */
record View(SwarmState state, Mission mission, Atlas atlas, Frame frame) {}
