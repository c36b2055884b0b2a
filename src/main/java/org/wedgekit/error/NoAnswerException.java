package org.wedgekit.error;

/**
 * The input is well formed but has no answer, such as a steady state, a unique stable solution or a
 * regular likelihood: exit status 3.
 */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the cause and, where there is one, the cure. */
  public NoAnswerException(String message) {
    super(message);
  }
}
