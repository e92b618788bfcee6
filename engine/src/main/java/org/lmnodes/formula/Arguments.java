package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.library.Signature;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Spelling;

/** A call's arguments in a signature's order. As in R, labels match first and the rest fill up. */
final class Arguments {
  private final Signature signature;
  private final List<@Nullable Node> slots = new ArrayList<>();

  Arguments(Node.Call call, Signature signature) {
    this.signature = signature;
    signature.arguments().forEach(name -> slots.add(null));
    for (Node.Argument argument : call.arguments()) {
      if (argument.label() != null) {
        place(argument.label(), argument.value());
      }
    }
    int next = 0;
    for (Node.Argument argument : call.arguments()) {
      if (argument.label() == null) {
        while (next < slots.size() && slots.get(next) != null) {
          next++;
        }
        fill(next, argument.value());
      }
    }
    for (int k = 0; k < signature.required(); k++) {
      if (slots.get(k) == null) {
        throw new FormulaException(
            signature + " lacks its argument '" + signature.arguments().get(k) + "'.", call.span());
      }
    }
  }

  private void place(Node.Name label, Node value) {
    int slot = signature.arguments().indexOf(label.name());
    if (slot < 0) {
      throw new FormulaException(
          signature
              + " has no argument "
              + Spelling.cite(label.name())
              + ". To compare two values, write '=='.",
          label.span());
    }
    if (slots.set(slot, value) != null) {
      throw new FormulaException(
          "The argument " + Spelling.cite(label.name()) + " is given twice.", label.span());
    }
  }

  private void fill(int slot, Node value) {
    if (slot < slots.size()) {
      slots.set(slot, value);
    } else if (signature.open()) {
      slots.add(value);
    } else {
      throw new FormulaException(
          "This argument is one too many for " + signature + ".", value.span());
    }
  }

  /** The number of places: the signature's, and any repeats of its last. */
  int size() {
    return slots.size();
  }

  boolean has(int slot) {
    return slots.get(slot) != null;
  }

  /** An argument that is required or {@linkplain #has given}. */
  Node get(int slot) {
    return Objects.requireNonNull(slots.get(slot));
  }

  /** The names of the optional arguments that are left out. */
  List<String> omitted() {
    return IntStream.range(0, size())
        .filter(slot -> !has(slot))
        .mapToObj(signature.arguments()::get)
        .toList();
  }
}
