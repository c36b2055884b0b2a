/** Confidence sets that hold under partial identification, from profile likelihoods. Internal. */
package org.wedgekit.analysis.confidence;
