/** What the data say happened, why, what would have happened, and what comes next. Internal. */
package org.wedgekit.analysis.history;
