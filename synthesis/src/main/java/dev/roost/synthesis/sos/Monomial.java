package dev.roost.synthesis.sos;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A product of the errors of some sites. A site may appear more than once. */
final class Monomial implements Comparable<Monomial> {
  private final int[] sites;

  Monomial(int... sites) {
    this.sites = sites.clone();
    Arrays.sort(this.sites);
  }

  int degree() {
    return sites.length;
  }

  List<Integer> sites() {
    return Arrays.stream(sites).boxed().toList();
  }

  Monomial times(Monomial other) {
    return new Monomial(IntStream.concat(IntStream.of(sites), IntStream.of(other.sites)).toArray());
  }

  @Override
  public int compareTo(Monomial other) {
    return Arrays.compare(sites, other.sites);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that && Arrays.equals(sites, that.sites);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sites);
  }
}
