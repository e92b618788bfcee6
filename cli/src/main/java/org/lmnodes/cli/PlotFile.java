package org.lmnodes.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Picture;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.plot.Figure;
import org.lmnodes.table.Table;

/** The file of {@code --plot}: every group's picture, or those of the chosen groups. */
final class PlotFile implements ResultSink {
  private final OutputStream out;
  private final List<String> chosen;
  private final List<Picture> pictures = new ArrayList<>();
  private int groups;

  PlotFile(Path file, List<String> chosen, StagedFiles files) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException("--plot writes a PNG file, so " + file + " must end in .png.");
    }
    this.chosen = chosen;
    this.out = files.create(file);
  }

  /** Refuses a choice that is none of these groups, before any time goes into fitting them. */
  void checkChoice(List<String> groupNames) {
    for (String choice : chosen) {
      if (groupNames.stream().noneMatch(group -> matches(group, choice))) {
        String example = groupNames.isEmpty() ? "" : groupNames.get(0);
        throw new InputException(
            "--plot-group: there is no group '"
                + choice
                + "'."
                + (example.isEmpty() ? "" : " The first is '" + example + "'."));
      }
    }
  }

  /** A choice is a group's whole name, such as "plate = A, well = 7", or a part or label of it. */
  private static boolean matches(String group, String choice) {
    String parts = ", " + group + ", ";
    return parts.contains(", " + choice + ", ") || parts.contains(" = " + choice + ", ");
  }

  @Override
  public boolean wants(Output output) {
    return output == Output.PICTURES;
  }

  @Override
  public void rows(Output table, Table batch) {}

  @Override
  public void picture(Picture picture) {
    if (chosen.isEmpty() || chosen.stream().anyMatch(choice -> matches(picture.group(), choice))) {
      groups++;
      if (pictures.size() < Figure.MOST_GROUPS) {
        pictures.add(picture);
      }
    }
  }

  /** Draws the pictures that have come. */
  void write() throws IOException {
    try {
      out.write(Figure.overview(pictures, groups).png());
    } catch (LinkageError | InternalError e) {
      throw new InputException(
          "--plot needs a Java that can draw text. Install a font and the fontconfig library.", e);
    }
  }
}
