/** Equations stacked over dates, and coupled to a distribution that has a memory. Internal. */
package org.wedgekit.economy.firms.stack;
