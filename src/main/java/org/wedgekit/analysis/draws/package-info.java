/** Parameter draws as the analyses use them, and the bands that summarise results. Internal. */
package org.wedgekit.analysis.draws;
