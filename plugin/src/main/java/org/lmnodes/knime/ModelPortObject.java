package org.lmnodes.knime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.lmnodes.analysis.FittedModel;

/**
 * A fitted model on its way to the predictor. It is the text that the command line saves, which
 * carries its own format version, and is parsed only by a node that predicts with it.
 */
public final class ModelPortObject implements PortObject {
  static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ModelPortObject.class);

  private static final int BLOCK_BYTES = 1 << 18;

  private final ModelPortSpec spec;
  private final List<byte[]> blocks;

  private ModelPortObject(ModelPortSpec spec, List<byte[]> blocks) {
    this.spec = spec;
    this.blocks = List.copyOf(blocks);
  }

  FittedModel model() throws IOException {
    List<ByteArrayInputStream> streams = blocks.stream().map(ByteArrayInputStream::new).toList();
    try (Reader text =
        new InputStreamReader(new SequenceInputStream(Collections.enumeration(streams)), UTF_8)) {
      return FittedModel.read(text);
    }
  }

  @Override
  public ModelPortSpec getSpec() {
    return spec;
  }

  @Override
  public String getSummary() {
    return "A fitted model for LM Predictor";
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Collects the text in blocks, since that of a million groups is too much for one array. */
  static final class Builder {
    private final List<byte[]> blocks = new ArrayList<>();
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();

    void append(String piece) {
      block.writeBytes(piece.getBytes(UTF_8));
      if (block.size() >= BLOCK_BYTES) {
        endBlock();
      }
    }

    ModelPortObject build(ModelPortSpec spec) {
      endBlock();
      return new ModelPortObject(spec, blocks);
    }

    private void endBlock() {
      blocks.add(block.toByteArray());
      block.reset();
    }
  }

  /** Stores the text unchanged. */
  public static final class Serializer extends PortObjectSerializer<ModelPortObject> {
    @Override
    public void savePortObject(
        ModelPortObject model, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      out.putNextEntry(new ZipEntry("model.jsonl"));
      for (byte[] block : model.blocks) {
        out.write(block);
      }
    }

    @Override
    public ModelPortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      in.getNextEntry();
      List<byte[]> blocks = new ArrayList<>();
      do {
        blocks.add(in.readNBytes(BLOCK_BYTES));
      } while (blocks.get(blocks.size() - 1).length == BLOCK_BYTES);
      return new ModelPortObject((ModelPortSpec) spec, blocks);
    }
  }
}
