/** Sets wedge models against the nonlinear economies that they stand in for. Internal. */
package org.wedgekit.confirmation;
