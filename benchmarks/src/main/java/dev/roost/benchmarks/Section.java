package dev.roost.benchmarks;

/** A part of the benchmark that can run alone. */
interface Section {
  void measure(Results results) throws Exception;
}
