/** The files of a run folder: written so that a crash loses nothing, read with checks. Internal. */
package org.wedgekit.estimation.folder;
