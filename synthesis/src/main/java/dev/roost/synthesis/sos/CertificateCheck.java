package dev.roost.synthesis.sos;

import dev.roost.RunException;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sdp.Eigenvalues;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Checks a certificate against the law as it will be written. It trusts neither the solver nor the
 * program that was handed to it: it forms V̇ anew, from the mean-field equation.
 */
final class CertificateCheck {
  /** The part of c that the certificate's flaws may cost. */
  private static final double MOST_LOSS = 1e-3;

  /** One robot in a million. */
  private static final double MOST_RADIUS = 1e-6;

  private final Mission mission;
  private final int sites;

  /** With |y_i| ≤ 1 and x_i ≤ 1, the flaws cost at most cubicLoss·|y|³ + quarticLoss·|y|⁴. */
  private double cubicLoss;

  private double quarticLoss;
  private double leastEigenvalue = Double.POSITIVE_INFINITY;

  private CertificateCheck(Mission mission) {
    this.mission = mission;
    sites = mission.graph().size();
  }

  /** Throws a {@link RunException} unless the certificate proves the law stable, within its cap. */
  static Guarantee of(Mission mission, LawSpec.Polynomial law, Certificate certificate) {
    return new CertificateCheck(mission).check(law, certificate);
  }

  private Guarantee check(LawSpec.Polynomial law, Certificate certificate) {
    law.rates().forEach(rate -> checkRate(rate, law.maxRate()));
    certificate.squares().forEach(squares -> quarticLoss += negativePart(squares.gram()));
    Polynomial residual = descent(law).add(-1, claimed(certificate));
    if (certificate.usesZeroSum()) {
      residual = residual.withoutLastOf(sites);
    }
    cubicLoss += residual.magnitude(3, 3);
    quarticLoss += residual.magnitude(4, 5);

    double claimedC = Eigenvalues.leastAcross(certificate.g(), new ArrayRealVector(sites, 1.0));
    double c = claimedC - quarticLoss;
    Guarantee guarantee =
        new Guarantee(c, cubicLoss / c, residual.magnitude(0, 5), leastEigenvalue);
    if (!(c > 0 && quarticLoss <= MOST_LOSS * c && guarantee.radius() <= MOST_RADIUS)) {
      throw failure(
          String.format(
              Locale.ROOT,
              "c is %.3g, the residual %.1e and the least eigenvalue %.1e",
              claimedC,
              guarantee.residual(),
              leastEigenvalue));
    }
    return guarantee;
  }

  private void checkRate(LawSpec.EdgePolynomial rate, double maxRate) {
    if (rate.terms().stream().anyMatch(term -> term.factors().size() != 2)) {
      throw failure("a rate is not a quadratic form");
    }
    if (rate.terms().isEmpty()) {
      return;
    }
    QuadraticRate form = QuadraticRate.of(rate);
    if (!(form.peak(mission) <= maxRate)) {
      throw failure("a rate exceeds the cap");
    }
    // Robots take a negative rate as 0, which changes V̇ by that much times x_i·(r_i − r_j).
    cubicLoss +=
        negativePart(form.q())
            * (1 / mission.targetShare(rate.from()) + 1 / mission.targetShare(rate.to()));
  }

  private double negativePart(RealMatrix matrix) {
    double least = Eigenvalues.least(matrix);
    leastEigenvalue = Math.min(leastEigenvalue, least);
    return Math.max(0, -least);
  }

  /** −V̇ = −Σ ẋ_i·x_i/d_i, which equals −Σ ẋ_i·y_i/d_i since Σ ẋ_i = 0. */
  private Polynomial descent(LawSpec.Polynomial law) {
    Polynomial[] velocity = new Polynomial[sites];
    IntStream.range(0, sites).forEach(site -> velocity[site] = new Polynomial());
    for (LawSpec.EdgePolynomial rate : law.rates()) {
      Polynomial u = new Polynomial();
      for (LawSpec.Term term : rate.terms()) {
        u.add(term.coefficient(), new Monomial(term.factors().get(0), term.factors().get(1)));
      }
      Polynomial flow = u.times(share(rate.from()));
      velocity[rate.from()].add(-1, flow);
      velocity[rate.to()].add(1, flow);
    }
    Polynomial descent = new Polynomial();
    for (int site = 0; site < sites; site++) {
      descent.add(-1 / mission.targetShare(site), velocity[site].times(Polynomial.term(1, site)));
    }
    return descent;
  }

  private Polynomial claimed(Certificate certificate) {
    Polynomial g =
        Polynomial.form(
            IntStream.range(0, sites).mapToObj(site -> new Monomial(site)).toList(),
            certificate.g());
    Polynomial sum = g.times(Polynomial.squaredNorm(sites));
    for (Certificate.Squares squares : certificate.squares()) {
      Polynomial form = Polynomial.form(squares.z(), squares.gram());
      boolean isWeighted = squares.site() != Certificate.UNWEIGHTED;
      sum.add(1, isWeighted ? form.times(share(squares.site())) : form);
    }
    return sum;
  }

  private Polynomial share(int site) {
    return Polynomial.term(1, site).add(mission.targetShare(site), new Monomial());
  }

  private static RunException failure(String cause) {
    return new RunException(
        ("the solver's certificate fails its check (%s), so there is no law to write; very uneven"
                + " targets cause this, and the quadratic law is stable without a certificate")
            .formatted(cause));
  }
}
