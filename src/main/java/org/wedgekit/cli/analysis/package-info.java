/** Commands that question a model or a run. Internal. */
package org.wedgekit.cli.analysis;
