/** Optimal monetary policy under commitment in the firm economy. Internal. */
package org.wedgekit.economy.firms.ramsey;
