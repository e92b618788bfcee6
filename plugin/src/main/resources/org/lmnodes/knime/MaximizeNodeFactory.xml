<?xml version="1.0" encoding="UTF-8"?>
<!-- DescriptionPage adds the options from the definitions of the settings. -->
<knimeNode xmlns="http://knime.org/node/v4.1" icon="./maximize.png" type="Learner">
  <name>LM Likelihood Maximize</name>
  <shortDescription>Maximizes a typed likelihood, with random effects and latent classes, or any objective.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Finds the maximum of a likelihood that you type, and gives estimates with standard errors
        and confidence intervals. The model can have random effects, latent classes and censored
        responses. The node also minimizes or maximizes any other objective.
      </p>
      <h4>The model</h4>
      <pre>count ~ poisson(exp(a + b * dose))

random u by subject
y ~ normal(b0 + b1 * time + u, sigma)

time ~ weibull(shape, exp(a + b * age)) right_censored(status == 0)

loglik = y * (a + b * x) - log(1 + exp(a + b * x))

minimize 100 * (b - a^2)^2 + (1 - a)^2</pre>
      <p>
        These are five models. The distributions are <tt>normal</tt>, <tt>lognormal</tt>,
        <tt>student_t</tt>, <tt>exponential</tt>, <tt>gamma</tt>, <tt>weibull</tt>, <tt>beta</tt>,
        <tt>bernoulli</tt>, <tt>binomial</tt>, <tt>poisson</tt> and <tt>negbinomial</tt>; several
        such lines add up. <tt>classes 2 by id</tt> makes latent classes, in which <tt>b[class]</tt>
        differs. Declare your own parameters in the dialog's grid; random effects and classes bring
        theirs.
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
    <dynInPort insert-before="0" name="Data" group-identifier="Data">
      The observations. An objective that uses no column does not need this port.
    </dynInPort>
    <dynInPort insert-before="0" name="Parameter table" group-identifier="Parameter table">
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
    <dynOutPort insert-before="4" name="Subjects" group-identifier="Subjects">
      Each subject's predicted random effects and class probabilities.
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
    <keyword>maximum likelihood</keyword>
    <keyword>mixed model</keyword>
    <keyword>random effects</keyword>
    <keyword>latent classes</keyword>
    <keyword>survival</keyword>
    <keyword>optimization</keyword>
  </keywords>
</knimeNode>
