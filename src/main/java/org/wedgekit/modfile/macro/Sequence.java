package org.wedgekit.modfile.macro;

import java.util.List;

/**
 * An array or a tuple. The other values of macros are Double, Boolean and String.
 *
 * @param weight the number of values inside at any depth, which bounds the work of using it
 * @param depth the levels of sequences, this one included
 */
record Sequence(boolean isTuple, List<Object> items, long weight, int depth) {}
