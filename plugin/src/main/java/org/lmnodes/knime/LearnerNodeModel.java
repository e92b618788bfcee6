package org.lmnodes.knime;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Picture;
import org.lmnodes.analysis.PictureFile;
import org.lmnodes.analysis.Summary;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.knime.bridge.Cells;
import org.lmnodes.knime.bridge.Heap;
import org.lmnodes.knime.bridge.KnimeWorkers;
import org.lmnodes.knime.bridge.LearnerPorts;
import org.lmnodes.knime.bridge.TableReader;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Table;

/** LM Fit and LM Likelihood Maximize: tables in, an {@link Analysis}, tables out. */
final class LearnerNodeModel extends SettingsNodeModel {
  private static final String PICTURES_FILE = "pictures.bin";
  private static final String FIT_COUNT_FILE = "fit-count.txt";

  /** The part of the progress bar that reading the data takes. */
  private static final double READING = 0.3;

  private final Learner learner;
  private final LearnerPorts ports;
  private volatile List<Picture> pictures = List.of();
  private volatile int fitCount;

  LearnerNodeModel(Learner learner, PortsConfiguration configuration) {
    super(configuration.getInputPorts(), configuration.getOutputPorts(), learner.defaults());
    this.learner = learner;
    this.ports = new LearnerPorts(configuration);
  }

  /** What the view shows: nothing until the node is executed. */
  List<Picture> pictures() {
    return pictures;
  }

  /** How many groups were fitted, which can be more than have a picture. */
  int fitCount() {
    return fitCount;
  }

  @Override
  PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
    DataTableSpec data = ports.data(inputs).orElseGet(DataTableSpec::new);
    Analysis analysis = analysis(data);
    ports.parameters(inputs).map(Cells::schema).ifPresent(analysis::parameterColumns);
    warn(analysis.notices());
    return new LearnerOutputs(analysis, data, ports.outputs()).specs();
  }

  private Analysis analysis(DataTableSpec data) {
    return Analysis.of(learner, settings(), Cells.schema(data));
  }

  @Override
  protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException {
    try {
      return fit(inputs, context);
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    } catch (OutOfMemoryError e) {
      throw Heap.exhausted(e);
    }
  }

  private PortObject[] fit(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException {
    Optional<BufferedDataTable> source = ports.data(inputs);
    DataTableSpec spec = source.map(BufferedDataTable::getSpec).orElseGet(DataTableSpec::new);
    Analysis analysis = analysis(spec);
    Table parameters = readParameters(inputs, analysis, context.createSubProgress(0));
    ExecutionMonitor reading = context.createSubProgress(READING);
    TableReader data =
        source.isPresent()
            ? TableReader.read(
                source.get(), analysis.neededColumns(), analysis.labelColumns(), reading)
            : new TableReader(spec, List.of(), List.of(), 0);
    reading.setProgress(1);

    LearnerOutputs.Sink results =
        new LearnerOutputs(analysis, spec, ports.outputs()).open(data, context);
    Workers workers =
        KnimeWorkers.of(
            settings().get(RunSettings.THREADS), context.createSubProgress(1 - READING));
    Summary summary = analysis.run(data.table(), parameters, workers, results);

    warn(Stream.concat(analysis.notices().stream(), summary.warnings().stream()).toList());
    PortObject[] outputs = results.finish(summary.fits());
    pictures = results.pictures();
    fitCount = summary.fits();
    return outputs;
  }

  private @Nullable Table readParameters(
      PortObject[] inputs, Analysis analysis, ExecutionMonitor monitor)
      throws CanceledExecutionException {
    BufferedDataTable table = ports.parameters(inputs).orElse(null);
    if (table == null) {
      return null;
    }
    List<String> columns = analysis.parameterColumns(Cells.schema(table.getSpec()));
    return TableReader.read(table, columns, columns, monitor).table();
  }

  @Override
  protected void reset() {
    pictures = List.of();
    fitCount = 0;
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    try (OutputStream out = Files.newOutputStream(file(folder, PICTURES_FILE))) {
      PictureFile.write(pictures, out);
    }
    Files.writeString(file(folder, FIT_COUNT_FILE), Integer.toString(fitCount));
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    try (InputStream in = Files.newInputStream(file(folder, PICTURES_FILE))) {
      pictures = PictureFile.read(in);
    }
    fitCount = Integer.parseInt(Files.readString(file(folder, FIT_COUNT_FILE)));
  }

  private static Path file(File folder, String name) {
    return folder.toPath().resolve(name);
  }
}
