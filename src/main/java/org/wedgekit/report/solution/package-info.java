/** The tables, figures and JSON of a solved model. Internal. */
package org.wedgekit.report.solution;
