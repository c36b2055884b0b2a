/** Simulation of many households with an expansion around each period's distribution. Internal. */
package org.wedgekit.economy.inequality.simulation;
