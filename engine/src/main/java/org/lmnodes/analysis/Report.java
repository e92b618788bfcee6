package org.lmnodes.analysis;

import org.lmnodes.inference.Criteria;
import org.lmnodes.inference.Fit;
import org.lmnodes.inference.Interval;
import org.lmnodes.inference.Quantities;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.global.Design;
import org.lmnodes.table.Rows;

/** All that was found for one group, from which every output is made. */
record Report(
    Rows rows,
    Design design,
    Fit fit,
    Criteria criteria,
    Quantities.Values values,
    Interval[] intervals) {

  Estimate estimate() {
    return fit.estimate();
  }
}
