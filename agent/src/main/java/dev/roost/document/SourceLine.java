package dev.roost.document;

import dev.roost.InputException;

/** A line of a file, counted from 1. */
public record SourceLine(String source, int line) {
  /** The message, led by the file and line in the form that editors can jump to. */
  public String locate(String message) {
    return source + ":" + line + ": " + message;
  }

  public InputException error(String message) {
    return new InputException(locate(message));
  }
}
