/** The pages and JSON of the Calvo economy. This package is internal. */
package org.wedgekit.report.calvo;
