/** Dynare's macro language, which turns a file into the text that is then parsed. Internal. */
package org.wedgekit.modfile.macro;
