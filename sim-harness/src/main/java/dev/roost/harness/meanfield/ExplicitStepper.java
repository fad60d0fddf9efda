package dev.roost.harness.meanfield;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/** Dormand–Prince 5(4). Its steps are cheap, but never much longer than 1 / the highest rate. */
final class ExplicitStepper implements Stepper {
  private final FirstOrderDifferentialEquations equation;
  private final double maxStepSeconds;

  /** The integrator can be left early only by an exception. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  ExplicitStepper(FirstOrderDifferentialEquations equation, double maxStepSeconds) {
    this.equation = equation;
    this.maxStepSeconds = maxStepSeconds;
  }

  @Override
  public double advance(double fromSeconds, double toSeconds, double[] state, Listener listener) {
    var integrator = new DormandPrince54Integrator(0, maxStepSeconds, TOLERANCE, TOLERANCE);
    integrator.addStepHandler(
        new StepHandler() {
          @Override
          public void init(double start, double[] startState, double end) {}

          @Override
          public void handleStep(StepInterpolator step, boolean isLast) {
            step.setInterpolatedTime(step.getCurrentTime());
            System.arraycopy(step.getInterpolatedState(), 0, state, 0, state.length);
            if (!listener.stepped(
                step.getCurrentTime(), state, step.getInterpolatedDerivatives())) {
              throw new Stop();
            }
          }
        });
    try {
      integrator.integrate(equation, fromSeconds, state.clone(), toSeconds, state.clone());
      return toSeconds;
    } catch (Stop stop) {
      return integrator.getCurrentStepStart();
    }
  }
}
