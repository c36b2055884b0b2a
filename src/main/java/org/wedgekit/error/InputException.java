package org.wedgekit.error;

/** The input is wrong: exit status 2. The message names the place, the cause and the cure. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault in an argument, which has no place in a file. */
  public InputException(String message) {
    super(message);
  }

  /** A fault at a place in a file. */
  public InputException(Location location, String message) {
    super(location + ": " + message);
  }

  /** A fault in a file that another exception revealed. */
  public InputException(Location location, String message, Throwable cause) {
    super(location + ": " + message, cause);
  }
}
