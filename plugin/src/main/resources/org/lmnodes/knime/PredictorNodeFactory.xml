<?xml version="1.0" encoding="UTF-8"?>
<!-- DescriptionPage adds the options from the definitions of the settings. -->
<knimeNode xmlns="http://knime.org/node/v4.1" icon="./predictor.png" type="Predictor">
  <name>LM Predictor</name>
  <shortDescription>Appends the predictions of a model from LM Fit or LM Likelihood Maximize.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Appends the model's prediction to each row and, on request, the residual and confidence and
        prediction limits. For a likelihood it appends the mean and the row's log-likelihood.
      </p>
      <p>
        If the model was fitted by group, each row uses its own group's estimates. A row of a group
        that is unknown or whose fit failed gets missing cells, and the node gives one warning.
      </p>
      <p>The node can be streamed.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model from LM Fit or LM Likelihood Maximize.</inPort>
    <inPort index="1" name="Data">Rows with the columns that the model uses, and its group columns.</inPort>
    <outPort index="0" name="Predictions">The same rows, with the new columns appended.</outPort>
  </ports>
  <keywords>
    <keyword>predict</keyword>
    <keyword>interpolate</keyword>
    <keyword>confidence band</keyword>
    <keyword>residuals</keyword>
  </keywords>
</knimeNode>
