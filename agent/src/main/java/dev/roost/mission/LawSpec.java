package dev.roost.mission;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.document.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A law as a mission file states it. Sites go by index. A {@code maxRate} is the most that one
 * robot's rate on one edge may be, per second. docs/laws.md has the formulas.
 */
public sealed interface LawSpec {
  double NO_CAP = Double.POSITIVE_INFINITY;

  LawSpec DEFAULT = new Settle(1, 1);

  /** The built-in laws. */
  List<String> TYPES =
      List.of("settle", "quadratic", "polynomial", "linear", "constant", "schedule");

  /** The law's name in mission files. */
  String type();

  double maxRate();

  /** What the settle law keeps as low as it can. */
  enum Cost {
    /** The summed travel time. On a map with no travel times, it is the same as moves. */
    TIME,
    MOVES
  }

  /** Ends on the exact target counts, at close to the least cost. */
  record Settle(double gain, double maxRate, Cost cost) implements LawSpec {
    public Settle(double gain, double maxRate) {
      this(gain, maxRate, Cost.TIME);
    }

    @Override
    public String type() {
      return "settle";
    }
  }

  /** The paper's explicit law. */
  record Quadratic(double gain, double maxRate) implements LawSpec {
    public static final Quadratic DEFAULTS = new Quadratic(10, NO_CAP);

    @Override
    public String type() {
      return "quadratic";
    }
  }

  /** The net flow on each link is linear in the errors, and only the fuller side sends. */
  record Linear(double gain, double maxRate) implements LawSpec {
    public static final Linear DEFAULTS = new Linear(1, 1);

    @Override
    public String type() {
      return "linear";
    }
  }

  /**
   * A polynomial for each listed edge; the other edges have rate 0.
   *
   * @param maxLagSeconds a robot whose census lags more slows all its rates in proportion
   */
  record Polynomial(
      Variables variables, List<EdgePolynomial> rates, double maxRate, double maxLagSeconds)
      implements LawSpec {
    public Polynomial {
      rates = List.copyOf(rates);
    }

    public Polynomial(Variables variables, List<EdgePolynomial> rates, double maxRate) {
      this(variables, rates, maxRate, NO_CAP);
    }

    @Override
    public String type() {
      return "polynomial";
    }
  }

  /** Rates that never change. If none are listed, they are derived from the target. */
  record Constant(List<EdgeRate> rates, double maxRate) implements LawSpec {
    public static final Constant DEFAULTS = new Constant(List.of(), 1);

    public Constant {
      rates = List.copyOf(rates);
    }

    @Override
    public String type() {
      return "constant";
    }
  }

  /** Rates that depend on mission time alone. After the last phase, all are 0. */
  record Schedule(List<Phase> phases, double maxRate) implements LawSpec {
    public Schedule {
      phases = List.copyOf(phases);
    }

    @Override
    public String type() {
      return "schedule";
    }
  }

  /**
   * A law that a {@code dev.roost.law.LawProvider} on the class path offers. Its {@link #type} is
   * its name.
   *
   * @param parameters each a single value, or a list or a map of single values; all kept as text
   */
  record Custom(String name, Map<String, Object> parameters, double maxRate) implements LawSpec {
    static final String TYPE = "custom";

    public Custom {
      Optional<String> fault = faultOfName(name);
      if (fault.isPresent()) {
        throw new InputException(fault.get());
      }
      parameters = LawParameterFormat.asTexts(parameters);
    }

    /** With no parameters and no cap. */
    public Custom(String name) {
      this(name, Map.of(), NO_CAP);
    }

    /** Why no custom law can have this name, if none can. */
    @Internal
    public static Optional<String> faultOfName(String name) {
      String refusal = Spelling.quote(name) + " cannot be the name of a custom law";
      if (TYPES.contains(name) || name.equals(TYPE)) {
        return Optional.of(refusal + ", since it is one of Roost's own types");
      }
      return name.matches("[a-z][a-z0-9_-]{0,63}")
          ? Optional.empty()
          : Optional.of(
              refusal + "; use up to 64 small letters, digits, - and _, starting with a letter");
    }

    @Override
    public String type() {
      return name;
    }
  }

  /** What a site stands for in a polynomial. */
  enum Variables {
    /** Its share minus its target. */
    ERRORS,
    SHARES
  }

  /** The rate from one site to another, as a sum of terms. A negative sum counts as 0. */
  record EdgePolynomial(int from, int to, List<Term> terms) {
    public EdgePolynomial {
      terms = List.copyOf(terms);
    }
  }

  /** A coefficient times the variables of these sites; a site listed twice is squared. */
  record Term(double coefficient, List<Integer> factors) {
    public Term {
      factors = factors.stream().sorted().toList();
    }
  }

  /** The rate from one site to another, per robot and second. */
  record EdgeRate(int from, int to, double rate) {}

  /** Rates that hold from the end of the phase before until this time, which may be infinite. */
  record Phase(double untilSeconds, List<EdgeRate> rates) {
    public Phase {
      rates = List.copyOf(rates);
    }
  }
}
