/**
 * The Java API. Start with {@link org.wedgekit.WedgeModel#load}.
 *
 * <p>This package, the two exceptions of {@code org.wedgekit.error} and their {@code Location} keep
 * working in later releases; every other package is internal. Wrong input throws {@link
 * org.wedgekit.error.InputException}, and input without an answer {@link
 * org.wedgekit.error.NoAnswerException}. Warnings go to the {@link java.lang.System.Logger} named
 * {@code org.wedgekit}, which by default writes to standard error.
 */
package org.wedgekit;
