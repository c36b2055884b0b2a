package org.wedgekit.error;

import java.io.Serializable;

/**
 * A place in a user's file.
 *
 * @param file the file's name as the user would recognise it
 * @param line counted from 1; 0 stands for the file as a whole
 */
public record Location(String file, int line) implements Serializable {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
