/** The wedge model of the economy with heterogeneous firms, and its tests. Internal. */
package org.wedgekit.confirmation.firms;
