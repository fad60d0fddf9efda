package dev.roost.operator;

/** An order does not stand, since another was given at the same time or since it was prepared. */
public final class OrderConflictException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OrderConflictException(String message) {
    super(message);
  }
}
