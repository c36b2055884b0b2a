/** The pieces of syntax that many statements share: expressions, options and patterns. Internal. */
package org.wedgekit.modfile.syntax;
