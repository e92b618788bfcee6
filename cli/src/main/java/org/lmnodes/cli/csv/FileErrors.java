package org.lmnodes.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.lmnodes.InputException;

/** Failures of the file system in the user's words: Java's own messages often are just a path. */
public final class FileErrors {
  private FileErrors() {}

  /** The error for a file that could not be read. */
  public static InputException reading(Object file, IOException cause) {
    return new InputException("Cannot read " + file + ": " + reason(cause) + ".", cause);
  }

  /** The error for a file that could not be written. */
  public static InputException writing(Object file, IOException cause) {
    return new InputException("Cannot write " + file + ": " + reason(cause) + ".", cause);
  }

  /** The failure that a stream's user, which could throw no checked exception, has wrapped. */
  public static IOException unwrap(UncheckedIOException wrapped) {
    return Objects.requireNonNull(wrapped.getCause());
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied, or another program has it open";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
