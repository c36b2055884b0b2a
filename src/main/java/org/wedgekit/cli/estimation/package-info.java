/** Commands that make and summarise runs. Internal. */
package org.wedgekit.cli.estimation;
