package org.lmnodes.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.RandomAccess;
import org.junit.jupiter.api.Test;

/** The comparison itself, tried on declarations of a class of the JDK. */
class DeclarationsTest {
  public static class Right {
    public native int cardinality();
  }

  public static class Wrong implements RandomAccess {
    public native long cardinality();

    public static native boolean isEmpty();
  }

  public interface NotAClass {}

  @Test
  void findsAnotherTypeAnotherModifierAndAFalseSupertype() {
    assertThat(Declarations.differences(Wrong.class, BitSet.class))
        .anyMatch(difference -> difference.endsWith("is no java.util.RandomAccess"))
        .anyMatch(difference -> difference.endsWith("cardinality() does not exist"))
        .anyMatch(difference -> difference.endsWith("isEmpty() is in truth public"));
  }

  @Test
  void findsAnInterfaceDeclaredForAClass() {
    assertThat(Declarations.differences(NotAClass.class, BitSet.class)).hasSize(1);
  }

  @Test
  void acceptsADeclarationThatLeavesMembersOut() {
    assertThat(Declarations.differences(Right.class, BitSet.class)).isEmpty();
  }
}
