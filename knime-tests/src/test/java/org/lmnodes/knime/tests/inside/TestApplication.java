package org.lmnodes.knime.tests.inside;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.lmnodes.knime.tests.Outcome;
import org.lmnodes.knime.tests.Project;

/** The Eclipse application that runs every test of this package and writes their outcomes. */
public final class TestApplication implements IApplication, TestExecutionListener {
  private final List<Outcome> outcomes = new ArrayList<>();

  @Override
  public Object start(IApplicationContext context) throws IOException {
    // JUnit finds its engine through the context's class loader, and cannot scan a bundle.
    Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
    String inside = getClass().getPackageName();
    Path classes = Project.path("knime-tests/target/test-classes/" + inside.replace('.', '/'));
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (Path test : Project.files(classes, "Test.class")) {
      request.selectors(
          selectClass(inside + "." + test.getFileName().toString().replace(".class", "")));
    }
    LauncherFactory.create().execute(request.build(), this);
    Outcome.write(outcomes, Path.of(System.getProperty(Outcome.REPORT_PROPERTY)));
    return EXIT_OK;
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (test.isTest() || result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
      StringWriter detail = new StringWriter();
      result.getThrowable().ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(detail)));
      outcomes.add(new Outcome(name(test), result.getStatus(), detail.toString()));
    }
  }

  private static String name(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof MethodSource method
        ? method.getJavaClass().getSimpleName() + "." + test.getLegacyReportingName()
        : test.getDisplayName();
  }

  @Override
  public void stop() {}
}
