package org.lmnodes.knime.tests.inside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.lmnodes.knime.tests.NodeTimes;

/**
 * The Eclipse application behind {@link NodeTimes}. It times one node from its start to its end,
 * with its input ready, on data like those of the benchmarks.
 */
public final class TimingApplication implements IApplication {
  private static final long NANOS = 20_000_000_000L;
  private static final int ROWS = 1_000_000;
  private static final int CURVES = 20_000;
  private static final int POINTS = 24;

  @Override
  public Object start(IApplicationContext context) throws IOException, InterruptedException {
    time("LM Fit, large", TimingApplication::fitPeaks);
    time("LM Fit, many", TimingApplication::fitCurves);
    time("LM Predictor, large", flow -> flow.predict(fitPeaks(flow), peaks()));
    return EXIT_OK;
  }

  private static void time(String name, Function<Flow, FlowNode> workflow)
      throws IOException, InterruptedException {
    try (Flow flow = new Flow(Files.createTempDirectory(Path.of("").toAbsolutePath(), "flow"))) {
      FlowNode node = workflow.apply(flow);
      node.executePredecessors();
      double first = seconds(node);
      double fastest = first;
      for (long start = System.nanoTime(); System.nanoTime() - start < NANOS; ) {
        fastest = Math.min(fastest, seconds(node));
      }
      System.out.printf(Locale.ROOT, "| %s | %.3g s | %.3g s |%n", name, fastest, first);
    }
  }

  private static double seconds(FlowNode node) {
    node.reset();
    long start = System.nanoTime();
    node.execute();
    return (System.nanoTime() - start) / 1e9;
  }

  private static FlowNode fitPeaks(Flow flow) {
    return flow.fit(peaks())
        .set("model", "y ~ a*exp(-k*x) + b*exp(-(x - m)^2/s^2) + c*exp(-(x - n)^2/t^2)")
        .set("start", "a=97,k=0.009,b=100,m=65,s=20,c=70,n=178,t=16.5")
        .set("threads", 1);
  }

  private static Rows peaks() {
    SplittableRandom random = new SplittableRandom(1);
    return new Rows(ROWS)
        .column("x", DoubleCell.TYPE, TimingApplication::position)
        .column("y", DoubleCell.TYPE, row -> signal(position(row)) + 2.5 * random.nextGaussian());
  }

  private static double position(int row) {
    return 1 + 249.0 * row / (ROWS - 1);
  }

  private static double signal(double x) {
    return 98.8 * Math.exp(-0.0105 * x)
        + 100.5 * Math.exp(-Math.pow((x - 67.5) / 23.1, 2))
        + 72 * Math.exp(-Math.pow((x - 179) / 18.4, 2));
  }

  private static FlowNode fitCurves(Flow flow) {
    SplittableRandom random = new SplittableRandom(1);
    double[] ec50 = random.doubles(CURVES, -0.5, 0.5).map(log -> Math.pow(10, log)).toArray();
    double[] hill = random.doubles(CURVES, 0.7, 2).toArray();
    Rows curves =
        new Rows(CURVES * POINTS)
            .column("curve", StringCell.TYPE, row -> "curve " + row / POINTS)
            .column("x", DoubleCell.TYPE, TimingApplication::dose)
            .column(
                "y",
                DoubleCell.TYPE,
                row -> {
                  double odds = Math.pow(ec50[row / POINTS] / dose(row), hill[row / POINTS]);
                  return 5 + 95 / (1 + odds) + 3 * random.nextGaussian();
                });
    return flow.fit(curves)
        .set("model", "y ~ bottom + (top - bottom)/(1 + (ec50/x)^hill)")
        .set("start", "bottom=0,top=100,ec50=1,hill=1")
        .set("group", "curve")
        .set("threads", 1);
  }

  private static double dose(int row) {
    int level = row % POINTS / 2;
    return Math.pow(10, -2 + 4.0 * level / 11);
  }

  @Override
  public void stop() {}
}
