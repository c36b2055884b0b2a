package org.wedgekit.data.matlab;

/** A statement is outside the part of MATLAB that is evaluated. The message says why. */
final class NotEvaluated extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotEvaluated(String reason) {
    super(reason, null, false, false);
  }
}
