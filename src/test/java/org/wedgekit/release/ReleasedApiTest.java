package org.wedgekit.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Every public signature of the types that docs/api.md promises is still there. */
class ReleasedApiTest {
  private static final String PROMISED =
      ".*/org/wedgekit/([^/]+|error/(InputException|NoAnswerException|Location))\\.class";

  @Test
  void noSignatureGoesOrChanges() throws IOException {
    Set<String> found = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(place -> place.asURI().toString().matches(PROMISED))
            .importPackages("org.wedgekit")) {
      Class<?> loaded = type.reflect();
      if (Modifier.isPublic(loaded.getModifiers()) && isShipped(loaded)) {
        describe(loaded).forEach(fact -> found.add(loaded.getName() + ": " + fact));
      }
    }
    new Recorded("api").assertKeptIn(found);
  }

  private static boolean isShipped(Class<?> type) {
    return !type.getProtectionDomain().equals(ReleasedApiTest.class.getProtectionDomain());
  }

  private static Set<String> describe(Class<?> type) {
    Set<String> facts = new TreeSet<>();
    facts.add(type.isInterface() ? "interface" : type.isRecord() ? "record" : "class");
    if (!Modifier.isFinal(type.getModifiers())) {
      facts.add("can be extended");
    }
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      facts.add("extends " + above.getName());
    }
    for (Type contract : type.getGenericInterfaces()) {
      facts.add("implements " + contract.getTypeName());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add(constructor.toGenericString());
    }
    Arrays.stream(type.getFields()).map(Field::toGenericString).forEach(facts::add);
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass() == type && !method.isSynthetic()) {
        facts.add(method.toGenericString().replace(" final ", " "));
      }
    }
    return facts;
  }
}
