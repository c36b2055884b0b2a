/** Commands on data files and surveys. Internal. */
package org.wedgekit.cli.data;
