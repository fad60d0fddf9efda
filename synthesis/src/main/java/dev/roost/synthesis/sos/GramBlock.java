package dev.roost.synthesis.sos;

import dev.roost.graph.SiteGraph;
import dev.roost.synthesis.sdp.SemidefiniteProgram;
import dev.roost.synthesis.sdp.Solution;
import dev.roost.synthesis.sdp.SparseMatrix;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A sum of squares whose Gram matrix is one block of Z, and so depends on the unknowns. */
final class GramBlock {
  private final int block;
  private final List<Monomial> basis;

  /** Rewrites a polynomial in the block's coordinates, which the basis names. */
  private final UnaryOperator<Polynomial> coordinates;

  private GramBlock(
      SemidefiniteProgram program, List<Monomial> basis, UnaryOperator<Polynomial> coordinates) {
    block = program.addBlock(basis.size());
    this.basis = basis;
    this.coordinates = coordinates;
  }

  /** A quadratic form in errors that sum to 0. */
  static GramBlock ofErrors(SemidefiniteProgram program, int sites) {
    List<Monomial> errors = IntStream.range(0, sites - 1).mapToObj(s -> new Monomial(s)).toList();
    return new GramBlock(program, errors, polynomial -> polynomial.withoutLastOf(sites));
  }

  /**
   * A quadratic form in z, which holds every y_i². The coordinate of one of those stands for |y|²
   * instead, so that a product with |y|² is one entry and not a row: CSDP is far faster for it.
   */
  static GramBlock withSquaredNorm(SemidefiniteProgram program, List<Monomial> z, SiteGraph graph) {
    int site =
        IntStream.range(0, graph.size())
            .boxed()
            .min(Comparator.comparingInt(each -> graph.neighbours(each).length))
            .orElseThrow();
    Monomial pivot = new Monomial(site, site);
    Polynomial otherSquares = Polynomial.squaredNorm(graph.size()).add(-1, pivot);
    return new GramBlock(
        program, z, p -> new Polynomial().add(1, p).add(-p.coefficient(pivot), otherSquares));
  }

  /** Adds the product of two combinations of the basis to an unknown's effect. */
  void add(SparseMatrix effect, Polynomial left, Polynomial right) {
    Polynomial second = coordinates.apply(right);
    coordinates
        .apply(left)
        .forEach(
            (p, a) ->
                second.forEach(
                    (q, b) -> effect.addProduct(block, basis.indexOf(p), basis.indexOf(q), a * b)));
  }

  /** The Gram matrix over the plain monomials. */
  RealMatrix gram(Solution solution) {
    RealMatrix change = MatrixUtils.createRealMatrix(basis.size(), basis.size());
    for (int k = 0; k < basis.size(); k++) {
      Polynomial image = coordinates.apply(Polynomial.of(basis.get(k)));
      change.setColumn(k, basis.stream().mapToDouble(image::coefficient).toArray());
    }
    RealMatrix back = MatrixUtils.inverse(change);
    return back.multiply(solution.z().get(block)).multiply(back.transpose());
  }
}
