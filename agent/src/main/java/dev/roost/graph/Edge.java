package dev.roost.graph;

/** A way from one site to another, by their indexes. A two-way link is two edges. */
public record Edge(int from, int to, double travelSeconds) {}
