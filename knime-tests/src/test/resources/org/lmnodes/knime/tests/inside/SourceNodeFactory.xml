<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" type="Source">
  <name>Test Table</name>
  <shortDescription>A table that a test has made.</shortDescription>
  <fullDescription>
    <intro>A table that a test has made.</intro>
  </fullDescription>
  <ports>
    <outPort index="0" name="Table">The table.</outPort>
  </ports>
</knimeNode>
