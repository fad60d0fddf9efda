package dev.roost.synthesis.sos;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.commons.math3.linear.RealMatrix;

/** A polynomial in the errors y. Only the {@code add} methods change it. */
final class Polynomial {
  private final Map<Monomial, Double> terms = new TreeMap<>();

  static Polynomial term(double coefficient, int... sites) {
    return new Polynomial().add(coefficient, new Monomial(sites));
  }

  static Polynomial of(Monomial monomial) {
    return new Polynomial().add(1, monomial);
  }

  /** |y|². */
  static Polynomial squaredNorm(int sites) {
    Polynomial sum = new Polynomial();
    for (int site = 0; site < sites; site++) {
      sum.add(1, new Monomial(site, site));
    }
    return sum;
  }

  /** zᵀ·G·z. */
  static Polynomial form(List<Monomial> z, RealMatrix gram) {
    Polynomial sum = new Polynomial();
    for (int a = 0; a < z.size(); a++) {
      for (int b = 0; b < z.size(); b++) {
        if (gram.getEntry(a, b) != 0) {
          sum.add(gram.getEntry(a, b), z.get(a).times(z.get(b)));
        }
      }
    }
    return sum;
  }

  Polynomial add(double coefficient, Monomial monomial) {
    if (terms.merge(monomial, coefficient, Double::sum) == 0) {
      terms.remove(monomial);
    }
    return this;
  }

  Polynomial add(double factor, Polynomial other) {
    other.forEach((monomial, coefficient) -> add(factor * coefficient, monomial));
    return this;
  }

  double coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, 0.0);
  }

  Polynomial times(Polynomial other) {
    Polynomial product = new Polynomial();
    forEach((left, a) -> other.forEach((right, b) -> product.add(a * b, left.times(right))));
    return product;
  }

  /** The same function wherever the errors sum to 0, written without the last site's. */
  Polynomial withoutLastOf(int sites) {
    Polynomial last = new Polynomial();
    for (int site = 0; site < sites - 1; site++) {
      last.add(-1, new Monomial(site));
    }
    Polynomial sum = new Polynomial();
    forEach(
        (monomial, coefficient) -> {
          Polynomial product = term(1);
          for (int site : monomial.sites()) {
            product = product.times(site == sites - 1 ? last : term(1, site));
          }
          sum.add(coefficient, product);
        });
    return sum;
  }

  /** The sum of the sizes of the coefficients whose degree is in this range, ends included. */
  double magnitude(int leastDegree, int mostDegree) {
    return terms.entrySet().stream()
        .filter(t -> t.getKey().degree() >= leastDegree && t.getKey().degree() <= mostDegree)
        .mapToDouble(t -> Math.abs(t.getValue()))
        .sum();
  }

  void forEach(BiConsumer<Monomial, Double> action) {
    terms.forEach(action);
  }
}
