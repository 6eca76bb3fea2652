package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the libraries to api/signatures.txt. With -Dapi.add, new members are added to it. */
class PromisedApiTest {
  private static final Path LIST = Invocation.ROOT.resolve("api/signatures.txt");
  private static final Pattern UNPROMISED =
      Pattern.compile("org\\.thiele\\.\\w+\\.(internal|shared)\\.");

  /** Public for the sake of other modules, and hidden from the Javadoc. */
  private static final Pattern HIDDEN =
      Pattern.compile(
          "pellet.kinetics.Kinetics: .* (network|enthalpyFunctions|withValues|bind|compile|carrying|withoutCarriedLaws)\\("
              + "|pellet.particle.Surroundings: .* copyTo\\(");

  private static final Set<String> PRESENT = new TreeSet<>();

  static {
    new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.thiele.pellet", "org.thiele.engine", "org.thiele.cases")
            .stream()
            .map(JavaClass::reflect)
            .filter(type -> isVisible(type) && !UNPROMISED.matcher(type.getName()).find())
            .forEach(PromisedApiTest::describe);
    PRESENT.removeIf(line -> HIDDEN.matcher(line).find());
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static void describe(Class<?> type) {
    add(type, type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.getTypeName().matches("java.lang.(Object|Record|Enum<.*)"))
        .forEach(parent -> add(type, "is a " + parent.getTypeName()));
    for (Field field : type.getFields()) {
      add(type, field, field.getGenericType().getTypeName() + " " + field.getName());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      add(
          type,
          constructor,
          "new" + list(constructor.getGenericParameterTypes(), constructor.isVarArgs()));
    }
    for (Method method : type.getMethods()) {
      if (!method.getName().matches("equals|hashCode|toString")) {
        add(
            type,
            method,
            method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + list(method.getGenericParameterTypes(), method.isVarArgs()));
      }
    }
  }

  private static String list(Type[] parameters, boolean variable) {
    return Stream.of(parameters)
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", "(", variable ? "...)" : ")"));
  }

  private static void add(Class<?> type, Member member, String signature) {
    if (member.getDeclaringClass() == type && !member.isSynthetic()) {
      add(
          type,
          (Modifier.isStatic(member.getModifiers())
                  ? "static "
                  : Modifier.isAbstract(member.getModifiers()) ? "abstract " : "")
              + signature);
    }
  }

  private static void add(Class<?> type, String signature) {
    PRESENT.add(
        (type.getName() + ": " + signature)
            .replaceAll("java\\.(lang|util)\\.|org\\.thiele\\.", ""));
  }

  @Test
  void everyListedMemberStaysAndEveryNewOneIsListed() throws IOException {
    Set<String> listed = new TreeSet<>(Files.readAllLines(LIST));
    if (Boolean.getBoolean("api.add")) {
      listed.addAll(PRESENT);
      Files.write(LIST, listed);
    }
    assertThat(listed.stream().filter(line -> !PRESENT.contains(line)))
        .as("promised members that are gone or have changed")
        .isEmpty();
    assertThat(PRESENT.stream().filter(line -> !listed.contains(line)))
        .as("new public members; hide them, or promise them with -Dapi.add")
        .isEmpty();
  }

  @Test
  void noPromisedMemberNamesAnUnpromisedType() {
    assertThat(PRESENT)
        .isNotEmpty()
        .noneMatch(line -> line.contains(".internal.") || line.contains(".shared."));
  }
}
