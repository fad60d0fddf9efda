package dev.roost.core.plan;

/** So many robots should go from one site to another, by whatever way is best. */
public record Trip(int from, int to, int robots) {}
