/** The {@code wedge} command. Its flags and JSON keys are promised; these classes are internal. */
package org.wedgekit.cli;
