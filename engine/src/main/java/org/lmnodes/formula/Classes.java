package org.lmnodes.formula;

import java.util.List;
import org.lmnodes.formula.graph.Expr;

/**
 * Latent classes, of subjects if the model has any and else of rows.
 *
 * @param logits the log-odds of each class against the last, whose own is the constant 0
 * @param needs the indices of the inputs that the logits read
 * @param exchangeable false if the text tells classes apart, by {@code b[2]} or {@code class == 2}
 */
public record Classes(
    List<Expr> logits, List<Integer> needs, List<Family> families, boolean exchangeable) {

  /** Stands for the parameter that a family lacks in some class. */
  public static final int ABSENT = -1;

  /**
   * The parameters that one {@code name[class]} brings.
   *
   * @param parameters the index of each class's parameter, or {@link #ABSENT}
   * @param membership whether only the logits use it; it is then absent in the last class
   */
  public record Family(String name, List<Integer> parameters, boolean membership) {}

  /** The number of classes. */
  public int count() {
    return logits.size();
  }
}
