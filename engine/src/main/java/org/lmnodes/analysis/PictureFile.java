package org.lmnodes.analysis;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.lmnodes.solver.Status;

/** The versioned binary form in which a node keeps its view's pictures with a saved workflow. */
public final class PictureFile {
  private static final int MAGIC = 0x4c4d5049; // "LMPI"
  private static final int VERSION = 1;

  private PictureFile() {}

  /** Writes pictures, and leaves the stream open. */
  public static void write(List<Picture> pictures, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeInt(pictures.size());
    for (Picture picture : pictures) {
      write(out, picture.group(), picture.status().name(), picture.message());
      write(out, picture.axes().x(), picture.axes().y());
      out.writeBoolean(picture.axes().againstFitted());
      out.writeBoolean(picture.axes().logX());
      write(out, picture.points().x(), picture.points().y(), picture.points().fitted());
      out.writeInt(picture.points().total());
      Picture.Curve curve = picture.curve();
      write(out, curve.x(), curve.y(), curve.lower(), curve.upper());
      out.writeDouble(curve.level());
      write(out, picture.trace().label());
      write(out, picture.trace().iteration(), picture.trace().objective());
    }
    out.flush();
  }

  private static void write(DataOutputStream out, String... texts) throws IOException {
    for (String text : texts) {
      writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void write(DataOutputStream out, double[]... arrays) throws IOException {
    for (double[] array : arrays) {
      ByteBuffer bytes = ByteBuffer.allocate(array.length * Double.BYTES);
      bytes.asDoubleBuffer().put(array);
      writeBytes(out, bytes.array());
    }
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /**
   * Reads pictures, and leaves the stream open.
   *
   * @throws IOException also if they are damaged or come from a newer release
   */
  public static List<Picture> read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    if (in.readInt() != MAGIC) {
      throw new IOException("This is not a file of LM Nodes pictures.");
    }
    if (in.readInt() > VERSION) {
      throw new IOException("The pictures were saved by a newer release of LM Nodes.");
    }
    List<Picture> pictures = new ArrayList<>();
    try {
      for (int left = in.readInt(); left > 0; left--) {
        pictures.add(
            new Picture(
                text(in),
                Status.valueOf(text(in)),
                text(in),
                new Picture.Axes(text(in), text(in), in.readBoolean(), in.readBoolean()),
                new Picture.Points(numbers(in), numbers(in), numbers(in), in.readInt()),
                new Picture.Curve(
                    numbers(in), numbers(in), numbers(in), numbers(in), in.readDouble()),
                new Picture.Trace(text(in), numbers(in), numbers(in))));
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("The saved pictures are damaged.", e);
    }
    return pictures;
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(bytes(in), StandardCharsets.UTF_8);
  }

  private static double[] numbers(DataInputStream in) throws IOException {
    byte[] bytes = bytes(in);
    double[] numbers = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }

  private static byte[] bytes(DataInputStream in) throws IOException {
    int length = in.readInt();
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new IOException("The saved pictures end too early.");
    }
    return bytes;
  }
}
