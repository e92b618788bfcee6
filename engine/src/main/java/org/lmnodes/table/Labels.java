package org.lmnodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of a column as text: for each row a code, which indexes a list of distinct levels. */
public final class Labels {
  /** The code of a missing cell. */
  public static final int MISSING = -1;

  private final int[] codes;
  private final List<String> levels;

  /** Wraps codes, which are not copied and must not change, and their distinct levels. */
  public Labels(int[] codes, List<String> levels) {
    this.codes = codes;
    this.levels = List.copyOf(levels);
  }

  /** Labels for these cells, of which null ones are missing. */
  public static Labels of(List<? extends @Nullable String> cells) {
    Builder builder = new Builder();
    cells.forEach(builder::add);
    return builder.build();
  }

  /** The number of rows. */
  public int size() {
    return codes.length;
  }

  /** The row's index into {@link #levels()}, or {@link #MISSING}. */
  public int code(int row) {
    return codes[row];
  }

  /** The row's text, or null if the cell is missing. */
  public @Nullable String text(int row) {
    return codes[row] == MISSING ? null : levels.get(codes[row]);
  }

  /** The distinct texts. A selection of rows keeps them all, so that codes stay comparable. */
  public List<String> levels() {
    return levels;
  }

  /** The labels of the given rows, in that order. */
  public Labels select(int[] rows) {
    int[] selected = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = codes[rows[i]];
    }
    return new Labels(selected, levels);
  }

  /** Collects cells one by one, and numbers the levels in order of first appearance. */
  public static final class Builder {
    private final Map<String, Integer> codeOfLevel = new HashMap<>();
    private final List<String> levels = new ArrayList<>();
    private int[] codes = new int[16];
    private int size;

    /** Appends a cell, which is missing if null, and returns its code. */
    public int add(@Nullable String text) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, size + size / 2);
      }
      int code = text == null ? MISSING : codeOf(text);
      codes[size++] = code;
      return code;
    }

    private int codeOf(String text) {
      int last = size == 0 ? MISSING : codes[size - 1];
      if (last != MISSING && text.equals(levels.get(last))) {
        return last;
      }
      Integer known = codeOfLevel.get(text);
      if (known != null) {
        return known;
      }
      codeOfLevel.put(text, levels.size());
      levels.add(text);
      return levels.size() - 1;
    }

    /** The labels of the cells added so far. */
    public Labels build() {
      return new Labels(Arrays.copyOf(codes, size), levels);
    }
  }
}
