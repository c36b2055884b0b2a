/** The results of the Calvo economy. Internal. */
package org.wedgekit.report.economy.calvo;
