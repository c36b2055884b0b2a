/** Finds users' data files and hands each to the reader of its format. Internal. */
package org.wedgekit.data.read;
