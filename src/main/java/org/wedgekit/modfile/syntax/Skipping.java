package org.wedgekit.modfile.syntax;

import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Cursor;

/** Passes over Dynare statements that are not carried out. */
public final class Skipping {
  private Skipping() {}

  /** Moves past the next semicolon outside quotes and comments. */
  public static void statement(Cursor cursor, Location start) {
    while (!cursor.accept(";")) {
      if (cursor.atEnd()) {
        throw new InputException(start, "this statement is never ended. Add ';'.");
      }
      if (cursor.atQuote() || cursor.peek() == '$') {
        cursor.quoted();
      } else {
        cursor.moveTo(cursor.position() + 1);
      }
    }
  }

  /** Moves past the opening statement of a block, its rows, and its {@code end;}. */
  public static void block(Cursor cursor, Location start) {
    do {
      statement(cursor, start);
    } while (!cursor.endsBlock(start));
  }
}
