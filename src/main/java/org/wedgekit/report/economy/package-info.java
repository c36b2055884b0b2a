/** The results of the nonlinear economies, and of their confirmations. Internal. */
package org.wedgekit.report.economy;
