package org.lmnodes.knime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.ModelSpec;

/** What is known of a model before it is fitted: enough to configure the predictor. */
public record ModelPortSpec(ModelSpec model) implements PortObjectSpec {
  @Override
  public JComponent[] getViews() {
    JTextArea text = new JTextArea(model.toText());
    text.setEditable(false);
    text.setLineWrap(true);
    JScrollPane view = new JScrollPane(text);
    view.setName("Model");
    return new JComponent[] {view};
  }

  /** Stores the engine's text, which carries its own format version. */
  public static final class Serializer extends PortObjectSpecSerializer<ModelPortSpec> {
    @Override
    public void savePortObjectSpec(ModelPortSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      out.putNextEntry(new ZipEntry("spec.json"));
      out.write(spec.model.toText().getBytes(UTF_8));
    }

    @Override
    public ModelPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      in.getNextEntry();
      try {
        return new ModelPortSpec(ModelSpec.parse(new String(in.readAllBytes(), UTF_8)));
      } catch (InputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
