<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lmnodes.knime.feature" label="LM Nodes for KNIME" version="1.0.0.qualifier"
         provider-name="LM Nodes">
  <description>
    Nonlinear least squares and maximum likelihood from a typed model: the nodes LM Fit,
    LM Likelihood Maximize and LM Predictor.
  </description>

  <copyright>Copyright The LM Nodes authors</copyright>

  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    LM Nodes for KNIME is licensed under the Apache License, Version 2.0. It is distributed without
    warranties or conditions of any kind. The plugin holds the licence's text in the file LICENSE.
    It also holds libraries under their own licences, among them JFreeChart under the GNU Lesser
    General Public License; its file NOTICE lists them.
  </license>

  <plugin id="org.lmnodes.knime" version="0.0.0" unpack="false"/>
</feature>
