package org.wedgekit.modfile.export;

import java.util.HashSet;
import java.util.Set;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.ModelFile;

/** Makes valid names that nothing else in an exported file has. */
final class FreshNames {
  private final Set<String> taken = new HashSet<>();
  private int count;

  FreshNames(ModelFile file, Model model) {
    taken.addAll(model.variables());
    taken.addAll(model.shocks());
    taken.addAll(model.parameterNames());
    taken.addAll(file.locals().keySet());
  }

  /** The wanted name in plain letters, with a suffix added until it is new. */
  String like(String wanted, String suffix) {
    String name = wanted.replaceAll("[^A-Za-z0-9_]", "_");
    name = Character.isLetter(name.charAt(0)) ? name : "x" + name;
    while (!taken.add(name)) {
      name += suffix;
    }
    return name;
  }

  String term() {
    return like("term_" + ++count, "_");
  }
}
