package org.lmnodes.cli;

import java.util.List;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Picture;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.table.Table;

/** Hands each result to several sinks, of which each takes what it has a use for. */
record Sinks(List<ResultSink> all) implements ResultSink {
  @Override
  public boolean wants(Output output) {
    return all.stream().anyMatch(sink -> sink.wants(output));
  }

  @Override
  public void rows(Output table, Table batch) {
    all.forEach(sink -> sink.rows(table, batch));
  }

  @Override
  public void modelText(String piece) {
    all.forEach(sink -> sink.modelText(piece));
  }

  @Override
  public void picture(Picture picture) {
    all.forEach(sink -> sink.picture(picture));
  }
}
