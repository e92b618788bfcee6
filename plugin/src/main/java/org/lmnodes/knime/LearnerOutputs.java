package org.lmnodes.knime;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Picture;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.knime.bridge.TableReader;
import org.lmnodes.knime.bridge.TableWriter;
import org.lmnodes.plot.Figure;
import org.lmnodes.table.Table;

/**
 * What a learner's output ports carry. Specs and objects come from the same definitions, so what
 * {@code configure} promises is what {@code execute} delivers.
 */
record LearnerOutputs(Analysis analysis, DataTableSpec data, List<Output> ports) {
  PortObjectSpec[] specs() {
    return ports.stream().map(this::spec).toArray(PortObjectSpec[]::new);
  }

  private PortObjectSpec spec(Output port) {
    return switch (port) {
      case MODEL -> modelSpec();
      case PICTURES -> imageSpec();
      default -> tableSpec(port);
    };
  }

  private ModelPortSpec modelSpec() {
    return new ModelPortSpec(analysis.modelSpec());
  }

  private static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }

  private DataTableSpec tableSpec(Output table) {
    return TableWriter.spec(analysis.schema(table), analysis.keyColumns(table), data);
  }

  Sink open(TableReader rows, ExecutionContext context) {
    return new Sink(rows, context);
  }

  /** Hands result rows on to KNIME as they are finished. */
  final class Sink implements ResultSink {
    private final Map<Output, TableWriter> tables = new EnumMap<>(Output.class);
    private final ModelPortObject.Builder model = new ModelPortObject.Builder();
    private final List<Picture> pictures = new ArrayList<>();

    private Sink(TableReader rows, ExecutionContext context) {
      for (Output table : Output.TABLES) {
        if (ports.contains(table)) {
          tables.put(
              table,
              new TableWriter(
                  context.createDataContainer(tableSpec(table)), analysis.keyColumns(table), rows));
        }
      }
    }

    /** The view needs the pictures even where no port does. */
    @Override
    public boolean wants(Output output) {
      return output == Output.PICTURES || ports.contains(output);
    }

    @Override
    public void rows(Output table, Table batch) {
      writer(table).write(batch);
    }

    @Override
    public void modelText(String piece) {
      model.append(piece);
    }

    @Override
    public void picture(Picture picture) {
      pictures.add(picture);
    }

    List<Picture> pictures() {
      return List.copyOf(pictures);
    }

    PortObject[] finish(int groups) {
      PortObject[] objects = new PortObject[ports.size()];
      for (int i = 0; i < objects.length; i++) {
        objects[i] =
            switch (ports.get(i)) {
              case MODEL -> model.build(modelSpec());
              case PICTURES ->
                  new ImagePortObject(
                      new PNGImageContent(Figure.overview(pictures, groups).png()), imageSpec());
              default -> writer(ports.get(i)).finish();
            };
      }
      return objects;
    }

    private TableWriter writer(Output table) {
      return Objects.requireNonNull(tables.get(table));
    }
  }
}
