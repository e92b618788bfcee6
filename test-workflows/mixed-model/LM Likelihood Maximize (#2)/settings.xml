<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format-version_Internals" type="xint" value="1"/>
        <entry key="model" type="xstring" value="random u0, u1 by subject%%00010weight ~ normal(b0 + u0 + (b1 + u1) * week, sigma)"/>
        <entry key="start" type="xstring" value="b0,b1,sigma"/>
        <entry key="lower" type="xstring" value=""/>
        <entry key="upper" type="xstring" value=""/>
        <entry key="fix" type="xstring" value=""/>
        <entry key="shared" type="xstring" value=""/>
        <entry key="prior-mean" type="xstring" value=""/>
        <entry key="prior-sd" type="xstring" value=""/>
        <entry key="group" type="xstring" value=""/>
        <entry key="weights" type="xstring" value=""/>
        <entry key="missing" type="xstring" value="skip"/>
        <entry key="errors" type="xstring" value="information"/>
        <entry key="cluster" type="xstring" value=""/>
        <entry key="ci" type="xstring" value="wald"/>
        <entry key="level" type="xdouble" value="0.95"/>
        <entry key="resamples" type="xint" value="999"/>
        <entry key="derive" type="xstring" value=""/>
        <entry key="method" type="xstring" value="trust-region"/>
        <entry key="lambda" type="xdouble" value="0.01"/>
        <entry key="eta" type="xdouble" value="0.01"/>
        <entry key="line-search" type="xboolean" value="true"/>
        <entry key="parameter-tolerance" type="xdouble" value="1.0E-4"/>
        <entry key="objective-tolerance" type="xdouble" value="1.0E-4"/>
        <entry key="rdm-tolerance" type="xdouble" value="1.0E-4"/>
        <entry key="polish" type="xboolean" value="true"/>
        <entry key="derivatives" type="xstring" value="exact"/>
        <entry key="max-iterations" type="xint" value="500"/>
        <entry key="pass-non-finite" type="xboolean" value="true"/>
        <entry key="start-retries" type="xint" value="25"/>
        <entry key="partial-rdm" type="xstring" value=""/>
        <entry key="quadrature-points" type="xint" value="0"/>
        <entry key="starts" type="xint" value="0"/>
        <entry key="grid" type="xboolean" value="false"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="threads" type="xint" value="0"/>
        <entry key="not-converged" type="xstring" value="warn"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Random intercept%%00010and slope"/>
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
    <entry key="factory" type="xstring" value="org.lmnodes.knime.MaximizeNodeFactory"/>
    <entry key="node-name" type="xstring" value="LM Likelihood Maximize"/>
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
        <config key="Data">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Parameter table"/>
        <config key="Results"/>
        <config key="Iterations"/>
        <config key="Subjects">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            </config>
        </config>
        <config key="Picture"/>
    </config>
    <entry key="name" type="xstring" value="LM Likelihood Maximize"/>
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
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
