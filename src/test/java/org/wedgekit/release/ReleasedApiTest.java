package org.wedgekit.release;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.wedgekit.WedgeModel;

/** Every public signature of the types that docs/api.md promises is still there. */
class ReleasedApiTest {
  private static final List<String> ERRORS =
      List.of("error.InputException", "error.NoAnswerException", "error.Location");

  @Test
  void noSignatureGoesOrChanges() throws Exception {
    URI classes = WedgeModel.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    List<String> names = new ArrayList<>(ERRORS);
    for (String file : new File(new File(classes), "org/wedgekit").list()) {
      if (file.endsWith(".class")) {
        names.add(file.replace(".class", ""));
      }
    }
    Set<String> found = new TreeSet<>();
    for (String name : names) {
      Class<?> type = Class.forName("org.wedgekit." + name);
      if (Modifier.isPublic(type.getModifiers())) {
        describe(type).forEach(fact -> found.add(type.getName() + ": " + fact));
      }
    }
    new Recorded("api").assertKeptIn(found);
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
