<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="lmnodes" name="LM Nodes"
              description="Curve fitting and maximum likelihood" icon="org/lmnodes/knime/fit.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/lmnodes" factory-class="org.lmnodes.knime.FitNodeFactory"/>
    <node category-path="/community/lmnodes" factory-class="org.lmnodes.knime.MaximizeNodeFactory"
          after="org.lmnodes.knime.FitNodeFactory"/>
    <node category-path="/community/lmnodes" factory-class="org.lmnodes.knime.PredictorNodeFactory"
          after="org.lmnodes.knime.MaximizeNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="LM Model" color="#1e8f6e" hidden="false"
              objectClass="org.lmnodes.knime.ModelPortObject"
              objectSerializer="org.lmnodes.knime.ModelPortObject$Serializer"
              specClass="org.lmnodes.knime.ModelPortSpec"
              specSerializer="org.lmnodes.knime.ModelPortSpec$Serializer"/>
  </extension>
</plugin>
