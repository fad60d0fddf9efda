package dev.roost.mission;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Rewrites the indexes by which a law names sites. */
final class LawIndexes {
  private LawIndexes() {}

  static LawSpec renumber(LawSpec law, IntUnaryOperator index) {
    if (law instanceof LawSpec.Polynomial polynomial) {
      return new LawSpec.Polynomial(
          polynomial.variables(),
          polynomial.rates().stream().map(rate -> renumber(rate, index)).toList(),
          law.maxRate(),
          polynomial.maxLagSeconds());
    } else if (law instanceof LawSpec.Constant constant) {
      return new LawSpec.Constant(renumber(constant.rates(), index), law.maxRate());
    } else if (law instanceof LawSpec.Schedule schedule) {
      return new LawSpec.Schedule(
          schedule.phases().stream()
              .map(phase -> new LawSpec.Phase(phase.untilSeconds(), renumber(phase.rates(), index)))
              .toList(),
          law.maxRate());
    }
    return law;
  }

  private static LawSpec.EdgePolynomial renumber(
      LawSpec.EdgePolynomial rate, IntUnaryOperator index) {
    List<LawSpec.Term> terms =
        rate.terms().stream()
            .map(
                term ->
                    new LawSpec.Term(
                        term.coefficient(),
                        term.factors().stream().map(index::applyAsInt).toList()))
            .toList();
    return new LawSpec.EdgePolynomial(
        index.applyAsInt(rate.from()), index.applyAsInt(rate.to()), terms);
  }

  private static List<LawSpec.EdgeRate> renumber(
      List<LawSpec.EdgeRate> rates, IntUnaryOperator index) {
    return rates.stream()
        .map(
            rate ->
                new LawSpec.EdgeRate(
                    index.applyAsInt(rate.from()), index.applyAsInt(rate.to()), rate.rate()))
        .toList();
  }
}
