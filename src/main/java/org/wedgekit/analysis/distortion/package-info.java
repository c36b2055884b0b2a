/** How wedges distort a model's law of motion. Internal. */
package org.wedgekit.analysis.distortion;
