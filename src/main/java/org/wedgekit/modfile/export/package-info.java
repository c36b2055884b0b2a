/** Writes models in plain Dynare syntax. Internal. */
package org.wedgekit.modfile.export;
