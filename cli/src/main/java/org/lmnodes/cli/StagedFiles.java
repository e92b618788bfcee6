package org.lmnodes.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.cli.csv.FileErrors;

/**
 * Files that appear whole or not at all. Each is written under a hidden name beside its own, and
 * all are renamed once all are complete; a run that fails leaves the earlier files as they were.
 */
final class StagedFiles implements AutoCloseable {
  /** A file being written. A pipe or a device has no draft, since it cannot be replaced. */
  private record Staged(Path target, @Nullable Path draft, OutputStream stream) {}

  private final List<Path> inputs;
  private final List<Staged> files = new ArrayList<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();

  /** Files that may not replace any of these inputs. */
  StagedFiles(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Begins a file, and the folders above it. The stream is closed here, not by the caller. */
  OutputStream create(Path file) {
    try {
      boolean exists = Files.exists(file);
      if (exists) {
        checkReplaceable(file);
      }
      if (exists && !Files.isRegularFile(file)) {
        return add(file, null, Files.newOutputStream(file));
      }
      Path target = exists ? file.toRealPath() : file;
      createFolders(target.toAbsolutePath().getParent());
      Path draft = target.resolveSibling(".lm-" + Long.toHexString(System.nanoTime()) + ".part");
      draft.toFile().deleteOnExit(); // For an interrupt, which runs no finally block.
      return add(target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  private void checkReplaceable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException("Cannot write " + file + ": it is a folder.");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(input) && Files.isSameFile(file, input)) {
        throw new InputException(
            "Writing " + file + " would destroy an input. Choose another place.");
      }
    }
  }

  private void createFolders(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      createFolders(folder.getParent());
      Files.createDirectories(folder);
      newFolders.push(folder);
    }
  }

  private OutputStream add(Path target, @Nullable Path draft, OutputStream stream) {
    OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
    files.add(new Staged(target, draft, buffered));
    return buffered;
  }

  /** Gives every file its name. */
  void commit() throws IOException {
    for (Staged file : files) {
      file.stream.close();
    }
    for (Staged file : files) {
      if (file.draft != null) {
        Files.move(file.draft, file.target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    files.clear();
    newFolders.clear();
  }

  /** Removes whatever was not committed. */
  @Override
  public void close() {
    for (Staged file : files) {
      try {
        file.stream.close();
      } catch (IOException unwritten) {
        // The run has failed already, and this content is about to be deleted.
      }
      if (file.draft != null) {
        file.draft.toFile().delete();
      }
    }
    newFolders.forEach(folder -> folder.toFile().delete());
  }
}
