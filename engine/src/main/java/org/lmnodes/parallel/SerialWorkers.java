package org.lmnodes.parallel;

/** The calling thread as the only worker. */
record SerialWorkers(Runnable cancellationCheck) implements Workers {
  @Override
  public int count() {
    return 1;
  }

  @Override
  public void forEach(int tasks, Task task) {
    for (int index = 0; index < tasks; index++) {
      checkCanceled();
      task.run(index, 0);
    }
  }

  @Override
  public void checkCanceled() {
    cancellationCheck.run();
  }

  @Override
  public Workers serial() {
    return this;
  }
}
