/** Options and output that commands share. Internal. */
package org.wedgekit.cli.shared;
