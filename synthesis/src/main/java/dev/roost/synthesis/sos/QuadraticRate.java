package dev.roost.synthesis.sos;

import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** u = yᵀ·Q·y on one edge, where y holds the errors of the sites in view. */
record QuadraticRate(int from, int to, List<Integer> view, RealMatrix q) {
  /** Reads back a rate whose terms are all of degree 2. */
  static QuadraticRate of(LawSpec.EdgePolynomial rate) {
    List<Integer> view =
        rate.terms().stream().flatMap(term -> term.factors().stream()).distinct().toList();
    RealMatrix q = MatrixUtils.createRealMatrix(view.size(), view.size());
    for (LawSpec.Term term : rate.terms()) {
      int a = view.indexOf(term.factors().get(0));
      int b = view.indexOf(term.factors().get(1));
      q.addToEntry(a, b, term.coefficient() / 2);
      q.addToEntry(b, a, term.coefficient() / 2);
    }
    return new QuadraticRate(rate.from(), rate.to(), view, q);
  }

  double peak(Mission mission) {
    return SimplexCorners.seenFrom(view, mission).stream()
        .map(ArrayRealVector::new)
        .mapToDouble(y -> y.dotProduct(q.operate(y)))
        .max()
        .orElseThrow();
  }

  LawSpec.EdgePolynomial times(double factor) {
    List<LawSpec.Term> terms = new ArrayList<>();
    Polynomial.form(view.stream().map(site -> new Monomial(site)).toList(), q)
        .forEach((monomial, c) -> terms.add(new LawSpec.Term(factor * c, monomial.sites())));
    return new LawSpec.EdgePolynomial(from, to, terms);
  }
}
