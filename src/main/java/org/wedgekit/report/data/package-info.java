/** The results of the commands on data files and surveys. Internal. */
package org.wedgekit.report.data;
