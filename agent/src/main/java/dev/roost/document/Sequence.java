package dev.roost.document;

import java.util.ArrayList;
import java.util.List;

/** A list of values. */
final class Sequence extends Node {
  private final List<Node> items;

  Sequence(SourceLine place, List<Node> items) {
    super(place);
    this.items = List.copyOf(items);
  }

  @Override
  public List<Node> items() {
    return items;
  }

  @Override
  public List<Node> tuple(int mostItems) {
    // Only spaces after the other commas show that a tight one is a decimal comma.
    if (items.size() <= mostItems
        || items.size() > 2 * mostItems
        || items.stream().skip(1).allMatch(item -> item instanceof Scalar s && s.isTight())) {
      return items;
    }
    List<Node> joined = new ArrayList<>(items);
    for (int i = joined.size() - 2; i >= 0 && joined.size() > mostItems; i--) {
      if (joined.get(i) instanceof Scalar whole
          && joined.get(i + 1) instanceof Scalar fraction
          && whole.continuesIn(fraction)) {
        joined.set(i, whole.join(fraction));
        joined.remove(i + 1);
      }
    }
    return joined;
  }

  @Override
  String subject() {
    return "a list";
  }
}
