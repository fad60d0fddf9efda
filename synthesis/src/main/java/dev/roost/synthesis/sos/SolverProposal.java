package dev.roost.synthesis.sos;

import java.util.List;

/** What the solver proposes for a cap of 1, before anything is checked. */
record SolverProposal(List<QuadraticRate> rates, Certificate certificate) {}
