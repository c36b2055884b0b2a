/** What a solved model implies: responses, moments, decompositions and multipliers. Internal. */
package org.wedgekit.analysis;
