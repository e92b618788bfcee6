package org.lmnodes.knime.tests;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares a declared class with the real one, in all that code compiled against it relies on. A
 * declaration may leave things out, and may state a member that the real class inherits.
 */
public final class Declarations {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int MEMBER_TRAITS =
      VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
  private static final int CLASS_TRAITS =
      VISIBLE | Modifier.INTERFACE | Modifier.FINAL | Modifier.ABSTRACT;

  private Declarations() {}

  /** One sentence for each way in which the declaration is wrong. */
  public static List<String> differences(Class<?> declared, Class<?> real) {
    List<String> differences = new ArrayList<>();
    compareTraits(declared, declared.getModifiers(), real.getModifiers(), CLASS_TRAITS)
        .ifPresent(differences::add);
    List<String> realSupertypes = hierarchy(real).map(Class::getName).toList();
    hierarchy(declared)
        .skip(1)
        .filter(supertype -> !realSupertypes.contains(supertype.getName()))
        .forEach(supertype -> differences.add(declared + " is no " + supertype.getName()));
    members(declared)
        .filter(member -> !member.isSynthetic() && (member.getModifiers() & VISIBLE) != 0)
        .forEach(member -> compare(member, real).ifPresent(differences::add));
    return differences;
  }

  private static Optional<String> compare(Member declared, Class<?> real) {
    Optional<Member> found =
        hierarchy(real)
            .flatMap(Declarations::members)
            .filter(m -> m instanceof Field || m instanceof Method || m.getDeclaringClass() == real)
            .filter(member -> signature(member).equals(signature(declared)))
            .findFirst();
    if (found.isEmpty()) {
      return Optional.of(declared + " does not exist");
    }
    return compareTraits(
        declared, declared.getModifiers(), found.get().getModifiers(), MEMBER_TRAITS);
  }

  private static Optional<String> compareTraits(Object what, int declared, int real, int traits) {
    return (declared & traits) == (real & traits)
        ? Optional.empty()
        : Optional.of(what + " is in truth " + Modifier.toString(real & traits));
  }

  /** What the linker matches, and the checked exceptions, which decide what a caller handles. */
  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getType().getName() + " " + field.getName();
    }
    Executable executable = (Executable) member;
    String head = member instanceof Method m ? m.getReturnType().getName() + " " + m.getName() : "";
    List<String> checked =
        Arrays.stream(executable.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(Class::getName)
            .sorted()
            .toList();
    return head
        + Arrays.stream(executable.getParameterTypes()).map(Class::getName).toList()
        + checked;
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream);
  }

  /** The class and then its supertypes, superclasses first. */
  private static Stream<Class<?>> hierarchy(Class<?> type) {
    Stream<Class<?>> direct =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), direct.flatMap(Declarations::hierarchy));
  }
}
