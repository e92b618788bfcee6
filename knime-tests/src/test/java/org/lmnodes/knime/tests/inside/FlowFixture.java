package org.lmnodes.knime.tests.inside;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workflow. */
abstract class FlowFixture {
  Flow flow;

  @BeforeEach
  final void createWorkflow(@TempDir Path folder) {
    flow = new Flow(folder);
  }

  @AfterEach
  final void closeWorkflow() {
    flow.close();
  }
}
