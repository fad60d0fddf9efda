package dev.roost.synthesis.sdp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Two problems at once, over symmetric block-diagonal matrices; use whichever is smaller.
 *
 * <ul>
 *   <li>Equations: maximise tr(C·X), subject to tr(A_k·X) = b_k and X ⪰ 0.
 *   <li>Unknowns: minimise Σ b_k·y_k, subject to Z = Σ y_k·A_k − C ⪰ 0.
 * </ul>
 */
public final class SemidefiniteProgram {
  private final List<Integer> blockSizes = new ArrayList<>();
  private final SparseMatrix c = new SparseMatrix();
  private final List<SparseMatrix> a = new ArrayList<>();
  private final List<Double> b = new ArrayList<>();

  /** Returns the new block's index. A block of size 1 is a number that may not be negative. */
  public int addBlock(int size) {
    blockSizes.add(size);
    return blockSizes.size() - 1;
  }

  public SparseMatrix c() {
    return c;
  }

  /** Adds A_k and b_k, and returns k. The matrices must be linearly independent. */
  public int add(SparseMatrix matrix, double value) {
    a.add(matrix);
    b.add(value);
    return a.size() - 1;
  }

  /** The number of equations or unknowns. The time to solve grows with its cube. */
  public int size() {
    return a.size();
  }

  List<Integer> blockSizes() {
    return blockSizes;
  }

  /** Writes the sparse SDPA format. */
  void writeTo(Appendable out) throws IOException {
    out.append(a.size() + "\n" + blockSizes.size() + "\n");
    for (List<? extends Number> line : List.of(blockSizes, b)) {
      out.append(String.join(" ", line.stream().map(String::valueOf).toList())).append('\n');
    }
    c.writeTo(out, 0);
    for (int k = 0; k < a.size(); k++) {
      a.get(k).writeTo(out, k + 1);
    }
  }
}
