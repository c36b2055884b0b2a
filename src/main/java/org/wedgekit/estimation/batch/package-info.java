/** Many estimations at once: countries, rolling samples, Monte Carlo studies. Internal. */
package org.wedgekit.estimation.batch;
