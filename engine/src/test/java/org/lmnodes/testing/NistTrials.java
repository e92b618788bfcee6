package org.lmnodes.testing;

import com.google.gson.JsonObject;
import java.util.List;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Regression;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.leastsquares.CompiledRegression;
import org.lmnodes.model.leastsquares.Weighting;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/** NIST's problems, fitted from their formulas alone. */
public final class NistTrials {
  private NistTrials() {}

  /** The names of the problems that do not converge to the certified RSS with this seed. */
  public static List<String> missed(long seed) {
    return Reference.problems("nist").stream()
        .filter(problem -> !isSolved(problem, seed))
        .map(problem -> problem.get("name").getAsString())
        .toList();
  }

  private static boolean isSolved(JsonObject problem, long seed) {
    Table data = Reference.data("nist", problem);
    List<String> names = List.copyOf(Reference.values(problem.get("certified")).keySet());
    Regression model =
        ModelText.regression(problem.get("formula").getAsString(), data.schema(), names);
    Estimate estimate =
        new CompiledRegression(model, Weighting.NONE, LeastSquaresOptions.AUTOMATIC, seed)
            .on(data, Workers.SERIAL)
            .get()
            .bind(Rows.range(0, data.rowCount()))
            .estimate(ParameterSpace.open(names.size()), Workers.SERIAL);
    return estimate.status().converged()
        && estimate.objective() <= problem.get("rss").getAsDouble() * (1 + 1e-6) + 1e-20;
  }
}
