/** Reads the cells of delimited text and of workbooks, and the numbers in them. Internal. */
package org.wedgekit.data.table;
