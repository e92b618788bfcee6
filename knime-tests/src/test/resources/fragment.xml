<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.lmnodes.knime.tests.run" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.lmnodes.knime.tests.inside.TestApplication"/>
    </application>
  </extension>

  <extension id="org.lmnodes.knime.tests.time" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.lmnodes.knime.tests.inside.TimingApplication"/>
    </application>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.lmnodes.knime.tests.inside.SourceNodeFactory"/>
  </extension>
</fragment>
