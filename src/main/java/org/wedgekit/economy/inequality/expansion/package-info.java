/**
 * Small-noise expansions of economies with a continuum of households, around the current
 * distribution (Bhandari, Evans, Golosov and Sargent 2018). Internal.
 */
package org.wedgekit.economy.inequality.expansion;
