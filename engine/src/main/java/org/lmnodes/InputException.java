package org.lmnodes;

/**
 * Input that cannot be used: a model, a setting, a table or a file. The message is written for the
 * user and names the cause and the place. A fit that does not converge is not this, but a result.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user and the failure that revealed it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
