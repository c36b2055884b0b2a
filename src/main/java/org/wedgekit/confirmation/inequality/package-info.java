/** The wedge model against the economy of unequal households under a Taylor rule. Internal. */
package org.wedgekit.confirmation.inequality;
