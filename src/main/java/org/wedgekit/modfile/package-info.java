/** Reads model and prior files: Dynare's language and Wedgekit's additions. Internal. */
package org.wedgekit.modfile;
