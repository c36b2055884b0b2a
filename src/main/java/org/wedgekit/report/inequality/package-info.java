/** The pages of the economy of unequal households. Internal. */
package org.wedgekit.report.inequality;
