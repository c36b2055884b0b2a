/** Summaries of draws and measures of their convergence. Internal. */
package org.wedgekit.sampling.diagnostics;
