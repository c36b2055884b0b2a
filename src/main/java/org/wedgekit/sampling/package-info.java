/** Samplers, mode finding and diagnostics, which know only a log density. Internal. */
package org.wedgekit.sampling;
