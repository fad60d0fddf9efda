package dev.roost.core.wire;

import dev.roost.proto.Control;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.util.zip.CRC32;

/** Which of two orders from an operator wins. Every robot must come to the same answer. */
public final class OrderPrecedence {
  private OrderPrecedence() {}

  public static Orders summarize(Revision revision, Control control) {
    CRC32 crc = new CRC32();
    // Robots' own files may differ in ways that do not matter, so revision 0 has no digest.
    if (revision.getNumber() > 0) {
      crc.update(revision.getTextBytes().asReadOnlyByteBuffer());
    }
    return Orders.newBuilder()
        .setRevision(revision.getNumber())
        .setDigest((int) crc.getValue())
        .setEpoch(control.getEpoch())
        .setPaused(control.getPaused())
        .build();
  }

  /** Positive if the first follows the later revision. */
  public static int compareRevisions(Orders first, Orders second) {
    return first.getRevision() != second.getRevision() || first.getRevision() == 0
        ? Long.compare(first.getRevision(), second.getRevision())
        : Integer.compareUnsigned(first.getDigest(), second.getDigest());
  }

  /** Positive if the first follows later orders. The revision decides before the control. */
  public static int compare(Orders first, Orders second) {
    int byRevision = compareRevisions(first, second);
    return byRevision != 0 ? byRevision : compareControls(first, second);
  }

  /** Positive if the first follows the later control. Epoch 0 is each robot's own affair. */
  public static int compareControls(Orders first, Orders second) {
    return first.getEpoch() != second.getEpoch() || first.getEpoch() == 0
        ? Long.compare(first.getEpoch(), second.getEpoch())
        : Boolean.compare(first.getPaused(), second.getPaused());
  }
}
