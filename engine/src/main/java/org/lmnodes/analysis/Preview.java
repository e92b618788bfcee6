package org.lmnodes.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.inference.Fit;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Rows;

/**
 * One group at its start values or at a trial fit, as a dialog shows it.
 *
 * @param picture at the start values, its status says only whether the model could be computed
 * @param values each parameter's, in order; NaN where there is none
 */
public record Preview(Picture picture, Map<String, Double> values) {
  static Preview of(
      Dataset dataset,
      int group,
      ParameterSpace space,
      boolean tryFit,
      Inference inference,
      Workers workers) {

    List<String> names = dataset.problem().parameterNames();
    Rows rows = dataset.groups().rows(group);
    Design design = Design.single(names, tryFit ? space : space.holdingStarts());
    Fit fit =
        Studies.of(dataset.problem(), dataset.table(), tryFit, false, workers)
            .study(List.of(rows), design)
            .estimate(workers)
            .get(0);
    Estimate estimate = fit.estimate();
    if (!tryFit && estimate.hasValues()) {

      estimate = estimate.unverified(estimate.status(), "The curve at the start values.");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int j = 0; j < names.size(); j++) {
      values.put(names.get(j), estimate.values()[j]);
    }
    Picture picture =
        new Painter(dataset, inference.pivot(), Painter.MAX_POINTS)
            .paint(rows, new Fit(estimate, fit.dispersion(), fit.freeParameters()));
    return new Preview(
        tryFit ? picture : withoutBand(picture), Collections.unmodifiableMap(values));
  }

  /** Start values have no errors, so their curve has no band. */
  private static Picture withoutBand(Picture picture) {
    Picture.Curve curve = picture.curve();
    double[] none = new double[curve.x().length];
    Arrays.fill(none, Double.NaN);
    Picture.Curve bare = new Picture.Curve(curve.x(), curve.y(), none, none, curve.level());
    return new Picture(
        picture.group(),
        picture.status(),
        picture.message(),
        picture.axes(),
        picture.points(),
        bare,
        picture.trace());
  }
}
