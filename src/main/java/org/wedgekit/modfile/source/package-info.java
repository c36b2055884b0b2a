/** The text of model files: where it comes from, how large it may be, and a cursor. Internal. */
package org.wedgekit.modfile.source;
