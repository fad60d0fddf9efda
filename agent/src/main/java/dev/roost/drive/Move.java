package dev.roost.drive;

import dev.roost.mission.Site;

/**
 * An order to go from one site to another.
 *
 * @param number counts this agent's moves from 1, and starts again when the agent does
 * @param travelSeconds how long the mission expects it to take
 */
public record Move(long number, Site from, Site to, double travelSeconds) {}
