/** What the data can tell apart, what each series adds, and which model they favour. Internal. */
package org.wedgekit.analysis.inference;
