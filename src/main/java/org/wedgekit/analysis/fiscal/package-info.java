/** Present-value multipliers, and what shutting a channel does to them. Internal. */
package org.wedgekit.analysis.fiscal;
