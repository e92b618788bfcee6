package org.lmnodes.solver.leastsquares;

/** A way of running the method. The automatic search tries them in this order. */
public enum Strategy {
  /** The options as given, from the given start. */
  AS_GIVEN("the given start"),
  /** From the same start, with the linear parameters solved exactly at every step. */
  LINEAR_SOLVED("a retry with the linear parameters solved exactly"),
  /** From the same start, with another scaling. */
  RESCALED("a retry with another scaling"),
  /** From the problem's {@link Fallback}. */
  FALLBACK("start values found from the data, which fit better than the given ones"),
  /** From a random start near the given one or the best fit so far. */
  RESTARTED("a restart from other values"),
  /** From one of the further starts that the options ask for. */
  FURTHER_START("one of the further starts");

  private final String phrase;

  Strategy(String phrase) {
    this.phrase = phrase;
  }

  /** The strategy as a phrase that can follow "The result comes from". */
  public String phrase() {
    return phrase;
  }
}
