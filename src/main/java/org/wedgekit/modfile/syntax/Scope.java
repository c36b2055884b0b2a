package org.wedgekit.modfile.syntax;

import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.modfile.source.Cursor;

/** What names mean in an expression. That depends on the block in which it stands. */
public interface Scope {
  /** Whether the name is the user's own, and so hides a function that is spelled the same. */
  boolean defines(String name);

  /** The meaning of a name that has just been read. Reads any lag or arguments after it. */
  Expr resolve(String name, Location at, ExpressionParser parser);

  /** The meaning of a quoted name. */
  default Expr quoted(Cursor cursor) {
    throw cursor.expected("a number, a name or '('");
  }

  /** Told of each term read, so that a scope which keeps its terms can limit them. */
  default void count(Cursor cursor) {}
}
