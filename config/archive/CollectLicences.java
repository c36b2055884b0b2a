import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Writes the archive's third-party licences: a list from the libraries' poms, and a folder for each
 * library with the licences and notices in its jar. A jar that has none gets the standard text of
 * the licence that its pom names. The build fails if there is no such text.
 *
 * <p>Arguments: the folder to write, Maven's local repository, and the libraries as a class path.
 */
final class CollectLicences {
  private static final Pattern NOTICE =
      Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/.]*(\\.txt|\\.md)?");

  /** Standard texts, by a pattern for the licence's name. */
  private static final Map<String, String> STANDARD =
      Map.of(
          ".*Apache.*2.*", "Apache-2.0.txt",
          "The BSD License|.*BSD.3.*", "BSD-3-Clause.txt",
          ".*MIT.*", "MIT.txt",
          "GNU General Public License, Version 3", "../../../LICENSE");

  private static final Path TEXTS = Path.of("config", "archive", "licences");

  private static final String PREFACE =
      """
      # Third-party licences

      Wedgekit's own licence is in `../LICENSE`. Each library in `../lib` has a folder here, with the
      licences and notices that its jar carries. Where it carries none, the folder has the standard
      text of the licence that the library declares, and the table names its authors.

      The jars of fastutil, ICU and ECharts are cut down to the files that can be reached. No file
      is changed. Each library is published under the Maven coordinates below, where its own
      description says how to get its source.

      | library | licence | authors |
      | --- | --- | --- |
      """;

  private final Path repository;

  private CollectLicences(Path repository) {
    this.repository = repository;
  }

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    try (Stream<Path> stale = Files.walk(folder)) {
      stale.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
    CollectLicences collector = new CollectLicences(Path.of(arguments[1]).toAbsolutePath());
    Map<String, String> rows = new TreeMap<>();
    for (String entry : arguments[2].split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) {
        Path jar = Path.of(entry);
        String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
        rows.put(name, collector.collect(jar, Files.createDirectories(folder.resolve(name))));
      }
    }
    Files.writeString(folder.resolve("README.md"), PREFACE + String.join("", rows.values()));
  }

  /** Fills a library's folder, and gives its row of the list. */
  private String collect(Path jar, Path folder) throws Exception {
    Path pom = jar.resolveSibling(folder.getFileName() + ".pom");
    List<String> licences = declared(pom, "licenses/license/name");
    if (!copyNotices(jar, folder)) {
      Path text =
          licences.stream()
              .flatMap(name -> standardText(name).stream())
              .findFirst()
              .orElseThrow(() -> new IOException(jar + " needs the text of " + licences));
      Files.copy(text, folder.resolve("LICENSE"));
    }
    List<String> authors = declared(pom, "organization/name");
    Path version = jar.getParent();
    Path group = repository.relativize(version.getParent().getParent());
    return "| `%s:%s:%s` | %s | %s |\n"
        .formatted(
            group.toString().replace(File.separatorChar, '.'),
            version.getParent().getFileName(),
            version.getFileName(),
            String.join("; ", licences),
            String.join(
                ", ", authors.isEmpty() ? declared(pom, "developers/developer/name") : authors));
  }

  private static Optional<Path> standardText(String licence) {
    return STANDARD.keySet().stream()
        .filter(licence::matches)
        .findFirst()
        .map(STANDARD::get)
        .map(TEXTS::resolve);
  }

  /** Whether the jar has a licence, and not only notices. */
  private static boolean copyNotices(Path jar, Path folder) throws IOException {
    boolean licensed = false;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && NOTICE.matcher(entry.getName()).matches()) {
          String name = entry.getName().replaceFirst(".*/", "");
          Files.copy(zip.getInputStream(entry), folder.resolve(name));
          licensed |= !name.contains("NOTICE");
        }
      }
    }
    return licensed;
  }

  /** What a pom says, or else its nearest parent. */
  private List<String> declared(Path pom, String path) throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom.toFile());
    List<String> found = texts(document, path);
    if (!found.isEmpty() || texts(document, "parent").isEmpty()) {
      return found;
    }
    String group = texts(document, "parent/groupId").get(0).replace('.', '/');
    String name = texts(document, "parent/artifactId").get(0);
    String version = texts(document, "parent/version").get(0);
    return declared(
        repository.resolve(Path.of(group, name, version, name + "-" + version + ".pom")), path);
  }

  private static List<String> texts(Document pom, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate("/project/" + path, pom, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent().strip())
        .toList();
  }
}
