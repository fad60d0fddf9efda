package dev.roost.console.monitor;

import dev.roost.console.page.MapDrawing;
import dev.roost.mission.Mission;
import dev.roost.operator.SwarmState;

/**
 * What was heard at one instant, and what the page makes of it.
 *
 * @param mission the latest that the monitor has seen, whose sites the drawing and the frame go by
 */
record MonitorView(SwarmState state, Mission mission, MapDrawing drawing, Frame frame) {}
