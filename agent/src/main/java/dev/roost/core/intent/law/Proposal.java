package dev.roost.core.intent.law;

import dev.roost.proto.Decision;

/**
 * A goal that the law asks for.
 *
 * @param maySetOutAt until then the robot only says where it is going
 */
public record Proposal(String site, Decision reasons, long maySetOutAt) {}
