package dev.roost.synthesis.sdp;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The point at which the solver stopped, in the terms of {@link SemidefiniteProgram}.
 *
 * @param x by block
 * @param z by block
 * @param isOptimal whether the solver vouches for it
 */
public record Solution(List<Double> y, List<RealMatrix> x, List<RealMatrix> z, boolean isOptimal) {
  /** Reads CSDP's format: a line with y, then lines of "1 for Z or 2 for X, block, i, j, value". */
  static Solution parse(List<String> lines, SemidefiniteProgram program, boolean isOptimal) {
    List<Double> y = fields(lines.get(0)).stream().map(Solution::finite).toList();
    if (y.size() != program.size()) {
      throw new IllegalArgumentException("y has the wrong length");
    }
    Solution solution = new Solution(y, zeros(program), zeros(program), isOptimal);
    for (String line : lines.subList(1, lines.size())) {
      List<String> fields = fields(line);
      List<RealMatrix> blocks = fields.get(0).equals("1") ? solution.z : solution.x;
      RealMatrix block = blocks.get(Integer.parseInt(fields.get(1)) - 1);
      int row = Integer.parseInt(fields.get(2)) - 1;
      int column = Integer.parseInt(fields.get(3)) - 1;
      block.setEntry(row, column, finite(fields.get(4)));
      block.setEntry(column, row, finite(fields.get(4)));
    }
    return solution;
  }

  private static List<RealMatrix> zeros(SemidefiniteProgram program) {
    return program.blockSizes().stream().map(n -> MatrixUtils.createRealMatrix(n, n)).toList();
  }

  private static List<String> fields(String line) {
    return Stream.of(line.split(" ")).filter(field -> !field.isEmpty()).toList();
  }

  private static double finite(String text) {
    double value = Double.parseDouble(text);
    if (!Double.isFinite(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }
}
