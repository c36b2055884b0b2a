/** Tables, charts and pages, and their text, JSON, CSV, LaTeX, SVG and HTML forms. Internal. */
package org.wedgekit.report;
