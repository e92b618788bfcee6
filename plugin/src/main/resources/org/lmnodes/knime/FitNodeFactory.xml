<?xml version="1.0" encoding="UTF-8"?>
<!-- DescriptionPage adds the options from the definitions of the settings. -->
<knimeNode xmlns="http://knime.org/node/v4.1" icon="./fit.png" type="Learner">
  <name>LM Fit</name>
  <shortDescription>Fits a typed model to data by nonlinear least squares.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Fits a model that you type to the data by least squares, with the Levenberg-Marquardt
        method, and gives estimates with standard errors and confidence intervals. It fits all rows
        at once, each group on its own, or all groups together with some parameters shared.
      </p>
      <h4>The model</h4>
      <pre>rate ~ Vm * conc / (K + conc)
log(y) ~ a - k * time
response ~ logistic4(dose)
y ~ gaussian(x, a1, m1, s1) + gaussian(x, a2, m2, s2) + c</pre>
      <p>
        Each line above is a model. The response stands left of <tt>~</tt>. Declare your own
        parameters in the dialog's grid; a start that you leave empty is found from the data. A
        built-in curve, such as <tt>logistic4</tt> for a dose-response, brings its parameters and
        their starts.
      </p>
      <p>
        A name is a definition, a declared parameter or a column. Write any column as
        <tt>$dose (mg)$</tt>. Statements end at a new line or <tt>;</tt>, and <tt>#</tt> starts a
        comment. There are <tt>+ - * / ^</tt>, comparisons, <tt>if(c, a, b)</tt>, text tests such as
        <tt>sex == "F"</tt>, and R's functions, so <tt>log</tt> is the natural logarithm.
      </p>
      <h4>Status</h4>
      <p>Read <tt>Status</tt> and <tt>Message</tt> in Diagnostics before using an estimate.</p>
      <ul>
        <li><b>converged</b>: a verified optimum.</li>
        <li><b>converged at bound</b>: the same, but the named parameters lie on a bound and have no standard error.</li>
        <li><b>not identified</b>: the data do not determine the named parameters.</li>
        <li><b>diverged</b>: a parameter runs off to infinity, or the objective is unbounded.</li>
        <li><b>stalled</b>, <b>stopped</b>: the best point found, without standard errors.</li>
        <li><b>invalid start</b>, <b>invalid data</b>, <b>too few rows</b>: nothing could be fitted.</li>
      </ul>
      <p>
        A group that fails does not stop the others. Optional ports are added through the node's
        menu. A flow variable can set any option; lists are text, as in <tt>a=1,b=2</tt>.
      </p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">
      The observations. Only the columns that the model and the options name are read.
    </inPort>
    <dynInPort insert-before="1" name="Parameter table" group-identifier="Parameter table">
      Values for declared parameters: the column Parameter, and any of Start (or Estimate), Lower,
      Upper, Fixed and Shared. With the group columns, each group has its own. The Parameters table
      of an earlier fit can be fed back.
    </dynInPort>
    <outPort index="0" name="Model">The fitted model, for LM Predictor.</outPort>
    <outPort index="1" name="Parameters">
      One row for each group and parameter or derived quantity: estimate, standard error, test and
      confidence limits.
    </outPort>
    <outPort index="2" name="Covariance">Covariance and correlation of every ordered pair of parameters.</outPort>
    <outPort index="3" name="Diagnostics">
      One row for each fit: its status and message, the rows used, the quality of the fit and the
      measures of convergence.
    </outPort>
    <dynOutPort insert-before="4" name="Iterations" group-identifier="Iterations">
      One row for each step of the solver and each parameter.
    </dynOutPort>
    <dynOutPort insert-before="4" name="Picture" group-identifier="Picture">
      A PNG image: the view's picture for a single fit, or a panel for each of the first groups.
    </dynOutPort>
  </ports>
  <views>
    <view index="0" name="Fit">
      The data with the fitted curve and its confidence band, the residuals and the course of the
      search, for a group of your choice.
    </view>
  </views>
  <keywords>
    <keyword>curve fitting</keyword>
    <keyword>nonlinear regression</keyword>
    <keyword>least squares</keyword>
    <keyword>Levenberg-Marquardt</keyword>
    <keyword>dose-response</keyword>
    <keyword>EC50</keyword>
    <keyword>IC50</keyword>
  </keywords>
</knimeNode>
