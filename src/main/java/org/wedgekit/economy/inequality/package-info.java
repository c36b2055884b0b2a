/**
 * A New Keynesian economy of unequal households, under a Taylor rule and under Ramsey plans
 * (Bhandari, Evans, Golosov and Sargent 2018). Internal.
 */
package org.wedgekit.economy.inequality;
