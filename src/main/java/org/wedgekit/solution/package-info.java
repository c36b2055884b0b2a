/** The steady state and the first-order solution. Internal. */
package org.wedgekit.solution;
