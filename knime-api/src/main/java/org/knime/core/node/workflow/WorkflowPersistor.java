package org.knime.core.node.workflow;

public interface WorkflowPersistor {
  final class WorkflowLoadResult {
    private WorkflowLoadResult() {}

    public native WorkflowManager getWorkflowManager();

    public native boolean hasErrors();
  }
}
