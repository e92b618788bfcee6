package org.lmnodes.knime;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.knime.ui.PredictorDialog;
import org.xml.sax.SAXException;

/** The node LM Predictor. */
public final class PredictorNodeFactory extends NodeFactory<NodeModel> {
  @Override
  protected NodeDescription createNodeDescription() throws SAXException, IOException, XmlException {
    return new NodeDescription41Proxy(DescriptionPage.of(getClass(), Predictor.defaults()));
  }

  @Override
  public NodeModel createNodeModel() {
    return new PredictorNodeModel();
  }

  @Override
  protected boolean hasDialog() {
    return true;
  }

  @Override
  protected NodeDialogPane createNodeDialogPane() {
    return new PredictorDialog(spec -> ((ModelPortSpec) spec).model());
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    throw new IndexOutOfBoundsException("LM Predictor has no view.");
  }
}
