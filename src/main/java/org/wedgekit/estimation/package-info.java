/** The posterior, its estimation, and runs on disk. Internal. */
package org.wedgekit.estimation;
