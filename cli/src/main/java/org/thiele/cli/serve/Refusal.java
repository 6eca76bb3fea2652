package org.thiele.cli.serve;

/** Why a request is not served: a status, and sentences for the user. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int CONFLICT = 409;
  static final int TOO_LARGE = 413;
  static final int FAILED = 500;

  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String why) {
    super(why, null, false, false);
    this.status = status;
  }
}
