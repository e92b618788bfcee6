<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lmnodes.knime.feature">
    <category name="lmnodes"/>
  </feature>
  <category-def name="lmnodes" label="LM Nodes">
    <description>Curve fitting and maximum likelihood</description>
  </category-def>
</site>
