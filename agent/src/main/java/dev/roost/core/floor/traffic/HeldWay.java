package dev.roost.core.floor.traffic;

import dev.roost.core.body.Position;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A robot's position, and the places beyond it that the robot has been cleared for. This alone
 * knows how a holding says that.
 */
public record HeldWay(Position position, List<String> steps) {
  public static HeldWay of(Holding holding) {
    List<String> places = holding.getWayCount() == 0 ? List.of("") : holding.getWayList();
    if (holding.getFellBack()) {
      return fellBack(places);
    } else if (holding.getHalted()) {
      return halted(places, holding.getSetOut());
    }
    return holding.getSetOut() || holding.getMoving()
        ? moving(places, holding.getSetOut())
        : standing(places);
  }

  /** A robot that stands at the first of these places. */
  static HeldWay standing(List<String> places) {
    return new HeldWay(new Position.Standing(places.get(0)), places.subList(1, places.size()));
  }

  static HeldWay moving(List<String> places, boolean left) {
    return onFirstEdge(places, (stand, to) -> new Position.Moving(stand, to, left));
  }

  static HeldWay halted(List<String> places, boolean left) {
    return onFirstEdge(places, (stand, to) -> new Position.Halted(stand, to, left));
  }

  public static HeldWay fellBack(List<String> places) {
    return onFirstEdge(places, Position.FellBack::new);
  }

  private static HeldWay onFirstEdge(
      List<String> places, BiFunction<String, String, Position> position) {
    return places.size() < 2
        ? standing(places)
        : new HeldWay(
            position.apply(places.get(0), places.get(1)), places.subList(2, places.size()));
  }

  /** From the robot's stand to its last step. */
  public List<String> places() {
    return steps.isEmpty()
        ? position.places()
        : Stream.concat(position.places().stream(), steps.stream()).toList();
  }

  /** The last of the places. */
  public String end() {
    List<String> last = steps.isEmpty() ? position.places() : steps;
    return last.get(last.size() - 1);
  }

  public boolean hasFallenBack() {
    return position instanceof Position.FellBack;
  }

  boolean isMoving() {
    return position instanceof Position.Moving;
  }

  public Holding.Builder writeTo(Holding.Builder holding) {
    return holding
        .clearWay()
        .addAllWay(places())
        .setSetOut(position.hasLeftStand())
        .setMoving(isMoving() && !position.hasLeftStand())
        .setHalted(position instanceof Position.Halted)
        .setFellBack(hasFallenBack());
  }
}
