package org.knime.core.node.workflow;

import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

public class WorkflowLoadHelper {
  public WorkflowLoadHelper(WorkflowContextV2 context) {}
}
