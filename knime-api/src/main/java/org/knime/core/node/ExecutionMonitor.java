package org.knime.core.node;

public class ExecutionMonitor {
  public ExecutionMonitor() {}

  public native void checkCanceled() throws CanceledExecutionException;

  public native void setProgress(double fraction);

  public native void setMessage(String message);

  public native ExecutionMonitor createSubProgress(double share);
}
