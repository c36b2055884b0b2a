import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies the libraries for the archive, without what no code can reach in the three largest.
 *
 * <p>Every class of Wedgekit and of the other libraries is kept, used or not. An entry of those
 * three is kept if a kept class names it, as a type or in a string.
 *
 * <p>Arguments: the folder to write, Wedgekit's jar, and the libraries as a class path.
 */
final class TrimLibraries {
  /** Where fastutil, ICU and ECharts have their entries. */
  private static final Pattern TRIMMED =
      Pattern.compile(
          "(it.unimi.dsi.fastutil|com.ibm.icu|META-INF/resources/webjars)[./][\\w$./-]+");

  /** ICU builds the names of its tables as it runs, so code that names their folder needs all. */
  private static final String ICU_TABLES = "com/ibm/icu/impl/data";

  private final Map<String, ZipFile> candidates = new TreeMap<>();
  private final Set<String> kept = new HashSet<>();
  private final Deque<String> unread = new ArrayDeque<>();

  private TrimLibraries() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (File stale : folder.toFile().listFiles()) {
      Files.delete(stale.toPath());
    }
    List<ZipFile> libraries = new ArrayList<>();
    for (String entry : arguments[2].split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) {
        libraries.add(new ZipFile(entry));
      }
    }
    TrimLibraries trim = new TrimLibraries();
    libraries.forEach(trim::index);
    trim.keepWhatIsNamedBy(new ZipFile(arguments[1]));
    for (ZipFile library : libraries) {
      trim.keepWhatIsNamedBy(library);
    }
    for (ZipFile library : libraries) {
      trim.copy(library, folder);
    }
  }

  private void index(ZipFile library) {
    library.stream()
        .map(ZipEntry::getName)
        .filter(name -> TRIMMED.matcher(name).lookingAt())
        .forEach(name -> candidates.put(name, library));
  }

  private void keepWhatIsNamedBy(ZipFile jar) throws IOException {
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (!candidates.containsKey(entry.getName())) {
        read(jar, entry.getName());
      }
    }
    while (!unread.isEmpty()) {
      String name = unread.remove();
      read(candidates.get(name), name);
    }
  }

  /** A class file holds each name as plain text, which ends at a byte that is no letter. */
  private void read(ZipFile jar, String name) throws IOException {
    if (!name.endsWith(".class")) {
      return;
    }
    Matcher mention = TRIMMED.matcher(new String(bytes(jar, name), StandardCharsets.ISO_8859_1));
    while (mention.find()) {
      keep(mention.group());
      keep(mention.group().replace('.', '/') + ".class");
      if (mention.group().startsWith(ICU_TABLES) && kept.add(ICU_TABLES)) {
        candidates.keySet().stream().filter(key -> key.startsWith("com/ibm")).forEach(this::keep);
      }
    }
  }

  private void keep(String name) {
    if (candidates.containsKey(name) && kept.add(name)) {
      unread.add(name);
    }
  }

  private void copy(ZipFile library, Path folder) throws IOException {
    Path source = Path.of(library.getName());
    Path target = folder.resolve(source.getFileName());
    if (!candidates.containsValue(library)) {
      Files.copy(source, target);
      return;
    }
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(target))) {
      for (ZipEntry entry : Collections.list(library.entries())) {
        String name = entry.getName();
        if (!entry.isDirectory() && (kept.contains(name) || !candidates.containsKey(name))) {
          ZipEntry copy = new ZipEntry(name);
          copy.setTime(entry.getTime());
          out.putNextEntry(copy);
          out.write(bytes(library, name));
        }
      }
    }
  }

  private static byte[] bytes(ZipFile jar, String name) throws IOException {
    return jar.getInputStream(jar.getEntry(name)).readAllBytes();
  }
}
