package dev.roost.mission;

/**
 * What the robots' batteries are expected to do.
 *
 * @param runSeconds from full to empty
 * @param chargeSeconds from empty to full
 * @param reserve the charge, from 0 to 1, that a robot should never go below
 */
public record Battery(double runSeconds, double chargeSeconds, double reserve) {
  public static final double DEFAULT_RESERVE = 0.1;
}
