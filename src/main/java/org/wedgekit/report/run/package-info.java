/**
 * The analyses of a model or a run as JSON and as parts of a page, and a run's report. Internal.
 */
package org.wedgekit.report.run;
