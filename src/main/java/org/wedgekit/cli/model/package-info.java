/** Commands on a model file. Internal. */
package org.wedgekit.cli.model;
