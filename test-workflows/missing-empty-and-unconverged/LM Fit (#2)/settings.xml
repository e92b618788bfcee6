<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format-version_Internals" type="xint" value="1"/>
        <entry key="model" type="xstring" value="y ~ a + b * x"/>
        <entry key="start" type="xstring" value="a=1,b=1"/>
        <entry key="lower" type="xstring" value=""/>
        <entry key="upper" type="xstring" value=""/>
        <entry key="fix" type="xstring" value=""/>
        <entry key="shared" type="xstring" value=""/>
        <entry key="prior-mean" type="xstring" value=""/>
        <entry key="prior-sd" type="xstring" value=""/>
        <entry key="group" type="xstring" value="batch"/>
        <entry key="weights" type="xstring" value=""/>
        <entry key="sigma" type="xstring" value=""/>
        <entry key="loss" type="xstring" value="squared"/>
        <entry key="loss-scale" type="xstring" value=""/>
        <entry key="missing" type="xstring" value="skip"/>
        <entry key="ci" type="xstring" value="wald"/>
        <entry key="level" type="xdouble" value="0.95"/>
        <entry key="resamples" type="xint" value="999"/>
        <entry key="derive" type="xstring" value=""/>
        <entry key="method" type="xstring" value="automatic"/>
        <entry key="max-iterations" type="xint" value="5000"/>
        <entry key="damping" type="xstring" value="nielsen"/>
        <entry key="initial-damping" type="xdouble" value="0.01"/>
        <entry key="damping-up" type="xdouble" value="2.0"/>
        <entry key="damping-down" type="xstring" value=""/>
        <entry key="damping-power" type="xint" value="3"/>
        <entry key="poor-gain" type="xdouble" value="0.2"/>
        <entry key="good-gain" type="xdouble" value="0.8"/>
        <entry key="scaling" type="xstring" value="relative"/>
        <entry key="scaling-floor" type="xdouble" value="1.0E-6"/>
        <entry key="acceleration" type="xstring" value="where-curved"/>
        <entry key="acceleration-limit" type="xdouble" value="0.75"/>
        <entry key="second-derivative" type="xstring" value="exact"/>
        <entry key="difference-step" type="xdouble" value="0.1"/>
        <entry key="acceptance" type="xstring" value="downhill"/>
        <entry key="jacobian" type="xstring" value="exact"/>
        <entry key="broyden" type="xstring" value="off"/>
        <entry key="broyden-rejections" type="xint" value="2"/>
        <entry key="solve-linear" type="xboolean" value="false"/>
        <entry key="constraints" type="xstring" value="exact"/>
        <entry key="barrier-weight" type="xdouble" value="0.001"/>
        <entry key="angle-tolerance" type="xdouble" value="1.0E-6"/>
        <entry key="rank-tolerance" type="xdouble" value="0.0"/>
        <entry key="polish" type="xboolean" value="true"/>
        <entry key="retries" type="xboolean" value="false"/>
        <entry key="subsample" type="xboolean" value="true"/>
        <entry key="max-evaluations" type="xint" value="0"/>
        <entry key="max-jacobians" type="xint" value="0"/>
        <entry key="stop-gradient" type="xstring" value=""/>
        <entry key="stop-step" type="xstring" value=""/>
        <entry key="stop-damping" type="xstring" value=""/>
        <entry key="stop-rss" type="xstring" value=""/>
        <entry key="starts" type="xint" value="0"/>
        <entry key="grid" type="xboolean" value="false"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="threads" type="xint" value="0"/>
        <entry key="not-converged" type="xstring" value="warn"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Warns, and goes on"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.lmnodes.knime.FitNodeFactory"/>
    <entry key="node-name" type="xstring" value="LM Fit"/>
    <entry key="node-bundle-name" type="xstring" value="LM Nodes for KNIME"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.lmnodes.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="LM Nodes"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Data"/>
        <config key="Parameter table"/>
        <config key="Results"/>
        <config key="Iterations"/>
        <config key="Picture"/>
    </config>
    <entry key="name" type="xstring" value="LM Fit"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
