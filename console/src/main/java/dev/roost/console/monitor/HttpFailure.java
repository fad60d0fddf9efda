package dev.roost.console.monitor;

/** Ends a request with an HTTP status and a sentence for whoever sent it. */
final class HttpFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  HttpFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
