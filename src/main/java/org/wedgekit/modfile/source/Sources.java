package org.wedgekit.modfile.source;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.wedgekit.data.TextFile;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** The files that make up a model. It remembers each one read, so that a run can keep them all. */
public final class Sources {
  private final Map<String, String> texts;
  private final boolean onDisk;
  private int characters;

  private Sources(Map<String, String> texts, boolean onDisk) {
    this.texts = new LinkedHashMap<>(texts);
    this.onDisk = onDisk;
  }

  public static Sources disk() {
    return disk(Map.of());
  }

  /** These texts by name, and any other file from the disk. */
  public static Sources disk(Map<String, String> texts) {
    return new Sources(texts, true);
  }

  /** These texts by name, and nothing from the disk. */
  public static Sources of(Map<String, String> texts) {
    return new Sources(texts, false);
  }

  /** The name of a path that is written in a file, and so is relative to that file's folder. */
  public static String beside(Location writtenAt, String path) {
    try {
      Path sibling = Path.of(writtenAt.file()).resolveSibling(path.replace('\\', '/'));
      return sibling.toString().replace(File.separatorChar, '/');
    } catch (java.nio.file.InvalidPathException e) {
      throw new InputException(writtenAt, "'" + path + "' is not a valid file name here.", e);
    }
  }

  public boolean exists(String name) {
    return texts.containsKey(name) || (onDisk && Files.isRegularFile(Path.of(name)));
  }

  /** The text of a file, whatever its encoding. */
  public String read(String name) {
    return read(name, file -> TextFile.read(file, Limit.FILE_MEGABYTES.most()));
  }

  /** A file that is not text, as the text that a decoder makes of it. */
  public String read(String name, Function<Path, String> decoder) {
    String text = texts.get(name);
    if (text == null) {
      Location file = new Location(name, 0);
      if (!onDisk) {
        throw new InputException(file, "this file is not among those kept with the model.");
      }
      text = decoder.apply(Path.of(name));
      characters += text.length();
      Limit.EXPANDED_CHARACTERS.check(characters, file);
      texts.put(name, text);
    }
    return text;
  }

  /** Every text read so far, by name. */
  public Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }
}
