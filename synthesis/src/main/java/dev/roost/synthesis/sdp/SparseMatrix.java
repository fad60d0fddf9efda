package dev.roost.synthesis.sdp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A symmetric block-diagonal matrix, of which the upper triangle is kept. */
public final class SparseMatrix {
  private static final double DEPENDENT = 1e-10;

  private record Cell(int block, int row, int column) {}

  private final Map<Cell, Double> cells =
      new TreeMap<>(
          Comparator.comparingInt(Cell::block)
              .thenComparingInt(Cell::row)
              .thenComparingInt(Cell::column));

  /** Adds to the entry and, off the diagonal, to its mirror image too. */
  public SparseMatrix add(int block, int row, int column, double value) {
    cells.merge(new Cell(block, Math.min(row, column), Math.max(row, column)), value, Double::sum);
    return this;
  }

  /** Adds to a block of size 1. */
  public SparseMatrix add(int block, double value) {
    return add(block, 0, 0, value);
  }

  /** Adds {@code value}·v_row·v_column to the block's quadratic form in v. */
  public SparseMatrix addProduct(int block, int row, int column, double value) {
    return add(block, row, column, row == column ? value : value / 2);
  }

  /** Orthonormal matrices that span what these span, by Gram–Schmidt. */
  public static List<SparseMatrix> orthonormal(List<SparseMatrix> matrices) {
    List<SparseMatrix> basis = new ArrayList<>();
    double scale = matrices.stream().mapToDouble(SparseMatrix::norm).max().orElse(0);
    for (SparseMatrix matrix : matrices) {
      SparseMatrix rest = new SparseMatrix().addTimes(1, matrix);
      // A second pass removes what rounding left over from the first.
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(unit -> rest.addTimes(-rest.dot(unit), unit));
      }
      if (rest.norm() > DEPENDENT * scale) {
        basis.add(new SparseMatrix().addTimes(1 / rest.norm(), rest));
      }
    }
    return basis;
  }

  private SparseMatrix addTimes(double factor, SparseMatrix other) {
    if (factor != 0) {
      other.cells.forEach((cell, value) -> cells.merge(cell, factor * value, Double::sum));
    }
    return this;
  }

  private double dot(SparseMatrix other) {
    return other.cells.entrySet().stream()
        .mapToDouble(cell -> cell.getValue() * cells.getOrDefault(cell.getKey(), 0.0))
        .sum();
  }

  private double norm() {
    return Math.sqrt(dot(this));
  }

  void writeTo(Appendable out, int number) throws IOException {
    for (Map.Entry<Cell, Double> entry : cells.entrySet()) {
      Cell cell = entry.getKey();
      if (entry.getValue() != 0) {
        out.append(number + " " + (cell.block + 1) + " " + (cell.row + 1) + " ");
        out.append((cell.column + 1) + " " + entry.getValue() + "\n");
      }
    }
  }
}
