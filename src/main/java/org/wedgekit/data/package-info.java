/** Periods, series and their alignment on a model's calendar. Internal. */
package org.wedgekit.data;
