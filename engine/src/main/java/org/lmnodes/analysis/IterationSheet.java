package org.lmnodes.analysis;

import org.lmnodes.solver.Step;

/** The Iterations table: a row for each step and parameter. */
final class IterationSheet extends Sheet {
  private final Numbers iteration = count("Iteration");
  private final Numbers objective = number("Objective");
  private final Numbers damping = number("Damping");
  private final Numbers stepSize = number("Step Size");
  private final Numbers accepted = flag("Accepted");
  private final Choices parameter = choice(ResultTables.PARAMETER, tables.parameterNames());
  private final Numbers value = number("Value");

  IterationSheet(ResultTables tables) {
    super(tables, tables.groups(), 0);
  }

  @Override
  void add(Report report) {
    for (Step step : report.estimate().search().trace()) {
      for (int j = 0; j < tables.parameters(); j++) {
        beginRow(keyRow(report));
        iteration.set(step.iteration());
        objective.set(tables.sign() * step.objective());
        damping.set(step.damping());
        stepSize.set(step.stepSize());
        accepted.set(step.accepted());
        parameter.set(j);
        value.set(step.parameters()[j]);
      }
    }
  }
}
