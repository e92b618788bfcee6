package org.lmnodes.formula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Walks expressions of any depth, without recursion. */
public final class Traversal {
  private static final class Visit {
    final Expr node;
    int nextOperand;

    Visit(Expr node) {
      this.node = node;
    }
  }

  private Traversal() {}

  /** Every node of the expressions once, each after its operands. */
  public static List<Expr> postOrder(List<Expr> roots) {
    return postOrder(roots, node -> true);
  }

  /** As {@link #postOrder(List)}, but neither lists nor looks inside a node that fails the test. */
  public static List<Expr> postOrder(List<Expr> roots, Predicate<Expr> enter) {
    List<Expr> order = new ArrayList<>();
    Set<Expr> seen = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    for (Expr root : roots) {
      if (enter.test(root) && seen.add(root)) {
        path.push(new Visit(root));
      }
      while (!path.isEmpty()) {
        Visit visit = path.element();
        if (visit.nextOperand == visit.node.arity()) {
          order.add(path.pop().node);
        } else {
          Expr operand = visit.node.operand(visit.nextOperand++);
          if (enter.test(operand) && seen.add(operand)) {
            path.push(new Visit(operand));
          }
        }
      }
    }
    return order;
  }
}
