package dev.roost.synthesis.sos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.RunException;
import dev.roost.mission.LawSpec;
import dev.roost.mission.LawSpec.EdgePolynomial;
import dev.roost.mission.LawSpec.Term;
import dev.roost.mission.Mission;
import dev.roost.synthesis.DesignMissions;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

/**
 * A case that can be worked on paper. With two equal targets, y_1 = −y_0 and |y|⁴ = 4·y_0⁴. If both
 * rates are y_0², then −V̇ = ½·y_0²·(4·y_0)² = 8·y_0⁴, so c is 2. The rates peak at ¼.
 */
class CertificateCheckTest {
  private static final Mission PAIR = DesignMissions.path(2);

  @Test
  void acceptsTheExactCertificate() {
    Guarantee guarantee = CertificateCheck.of(PAIR, law(1, 1, 0.25), certificate(2, 0));

    assertThat(guarantee.c()).isCloseTo(2, within(1e-12));
    assertThat(guarantee.residual()).isCloseTo(0, within(1e-12));
  }

  @Test
  void acceptsAWeakerClaimWithASquareLeftOver() {
    assertThat(CertificateCheck.of(PAIR, law(1, 1, 0.25), certificate(1, 4)).c())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void takesASmallResidualOffTheClaim() {
    assertThat(CertificateCheck.of(PAIR, law(1, 1, 0.25), certificate(2.0001, 0)).c())
        .isBetween(1.999, 2.0);
  }

  @Test
  void rejectsAnIdentityThatDoesNotHold() {
    assertRejected(law(1, 1, 0.25), certificate(2.1, 0), "residual 4.0e-01");
  }

  @Test
  void rejectsATrueIdentityWithANegativeSquare() {
    assertRejected(law(1, 1, 0.25), certificate(3, -4), "eigenvalue -4.0e+00");
  }

  @Test
  void rejectsACubicTermWhichWouldWinNearTheTarget() {
    assertRejected(law(1.0001, 0.9999, 1), certificate(2, 0), "residual 4.0e-04");
  }

  @Test
  void rejectsTheLawThatDoesNothing() {
    assertRejected(law(0, 0, 1), certificate(0, 0), "c is 0");
  }

  @Test
  void rejectsARateAboveTheCap() {
    assertRejected(law(1, 1, 0.24), certificate(2, 0), "exceeds the cap");
  }

  private static void assertRejected(LawSpec.Polynomial law, Certificate proof, String cause) {
    assertThatThrownBy(() -> CertificateCheck.of(PAIR, law, proof))
        .isInstanceOf(RunException.class)
        .hasMessageContaining(cause);
  }

  private static LawSpec.Polynomial law(double forth, double back, double maxRate) {
    return new LawSpec.Polynomial(
        LawSpec.Variables.ERRORS,
        List.of(
            new EdgePolynomial(0, 1, List.of(new Term(forth, List.of(0, 0)))),
            new EdgePolynomial(1, 0, List.of(new Term(back, List.of(0, 0))))),
        maxRate);
  }

  /** −V̇ = square·y_0⁴ + c·|y|⁴. */
  private static Certificate certificate(double c, double square) {
    return new Certificate(
        List.of(
            new Certificate.Squares(
                Certificate.UNWEIGHTED,
                List.of(new Monomial(0, 0)),
                MatrixUtils.createRealDiagonalMatrix(new double[] {square}))),
        MatrixUtils.createRealDiagonalMatrix(new double[] {c, c}),
        true);
  }
}
