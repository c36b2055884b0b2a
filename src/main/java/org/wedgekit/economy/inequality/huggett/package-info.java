/** A Huggett economy, solved both by expansion and globally to measure the former. Internal. */
package org.wedgekit.economy.inequality.huggett;
