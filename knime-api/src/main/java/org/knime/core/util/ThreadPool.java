package org.knime.core.util;

import java.util.concurrent.Future;

public class ThreadPool {
  private ThreadPool() {}

  public static native ThreadPool currentPool();

  public native int getMaxThreads();

  public native void setMaxThreads(int limit);

  public native Future<?> trySubmit(Runnable task);
}
