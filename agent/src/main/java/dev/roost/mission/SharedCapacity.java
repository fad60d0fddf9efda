package dev.roost.mission;

import java.util.List;

/** One capacity for several places and lanes together, such as a lift or a crossing. */
public record SharedCapacity(String name, int capacity, List<String> places, List<Lane> lanes) {
  public SharedCapacity {
    places = List.copyOf(places);
    lanes = List.copyOf(lanes);
  }
}
