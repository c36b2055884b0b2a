/** The state space of a solved model and its data, the Kalman filter and the smoother. Internal. */
package org.wedgekit.statespace;
