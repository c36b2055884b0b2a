/** The pages of {@code wedge confirm}. Internal. */
package org.wedgekit.report.confirmation;
