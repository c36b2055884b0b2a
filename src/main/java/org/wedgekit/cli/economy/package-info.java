/** Commands on the nonlinear economies. Internal. */
package org.wedgekit.cli.economy;
