/** What the nonlinear economies share. Each has a package of its own below this one. Internal. */
package org.wedgekit.economy;
