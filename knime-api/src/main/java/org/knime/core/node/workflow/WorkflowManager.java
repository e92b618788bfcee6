package org.knime.core.node.workflow;

import java.io.File;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.util.LockFailedException;

public final class WorkflowManager extends NodeContainer {
  private WorkflowManager() {}

  public static final WorkflowManager ROOT = null;

  public native WorkflowManager createAndAddProject(String name, WorkflowCreationHelper helper);

  public native void removeProject(NodeID id);

  public static native WorkflowPersistor.WorkflowLoadResult loadProject(
      File folder, ExecutionMonitor monitor, WorkflowLoadHelper helper)
      throws IOException,
          InvalidSettingsException,
          CanceledExecutionException,
          UnsupportedWorkflowVersionException,
          LockFailedException;

  public native void save(File folder, ExecutionMonitor monitor, boolean withData)
      throws IOException, CanceledExecutionException, LockFailedException;

  public native NodeID addNodeAndApplyContext(
      NodeFactory<?> factory, ModifiableNodeCreationConfiguration configuration, int suffix);

  public native ConnectionContainer addConnection(
      NodeID source, int sourcePort, NodeID target, int targetPort);

  public native NodeContainer getNodeContainer(NodeID id);

  public native void saveNodeSettings(NodeID id, NodeSettingsWO settings);

  public native void loadNodeSettings(NodeID id, NodeSettingsRO settings)
      throws InvalidSettingsException;

  public native void addWorkflowVariables(boolean skipReset, FlowVariable... variables);

  public native void executeAll();

  public native void resetAndConfigureAll();

  public native void resetAndConfigureNode(NodeID id);

  public native void executePredecessorsAndWait(NodeID id) throws InterruptedException;

  public native boolean executeAllAndWaitUntilDone();

  public native boolean waitWhileInExecution(long time, TimeUnit unit) throws InterruptedException;

  public native void cancelExecution(NodeContainer node);

  @Override
  public native int getNrInPorts();
}
