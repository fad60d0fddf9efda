package dev.roost.operator;

import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.util.List;
import java.util.stream.Stream;

/**
 * The revisions that an amendment builds on, the nearest first. They stand in a comment on its
 * first line, which is signed with the rest and which robots pass over. By it an operator tells a
 * later revision that holds its order from one that has crossed it.
 */
record Lineage(List<String> ancestors) {
  private static final String PREFIX = "# amends ";
  private static final int MOST_KEPT = 16;

  /** Empty for a mission that was deployed whole. */
  static Lineage of(Revision revision) {
    String text = revision.getText();
    return new Lineage(
        text.startsWith(PREFIX)
            ? List.of(text.lines().findFirst().orElseThrow().substring(PREFIX.length()).split(" "))
            : List.of());
  }

  /** For an amendment that holds all that these revisions do. */
  static Lineage after(List<Revision> parents) {
    return new Lineage(
        Stream.concat(
                parents.stream().map(Lineage::nameOf),
                parents.stream().flatMap(parent -> of(parent).ancestors.stream()))
            .distinct()
            .limit(MOST_KEPT)
            .toList());
  }

  static boolean isAmendment(Revision revision) {
    return !of(revision).ancestors.isEmpty();
  }

  /** Whether the first revision is the second, or builds on it. */
  static boolean holds(Revision later, Revision earlier) {
    return later.equals(earlier) || of(later).ancestors.contains(nameOf(earlier));
  }

  String comment() {
    return PREFIX + String.join(" ", ancestors) + "\n";
  }

  private static String nameOf(Revision revision) {
    Orders summary = OrderKind.summarize(revision);
    return "%d/%08x".formatted(summary.getRevision(), summary.getDigest());
  }
}
