/** Expression graphs, their derivatives and their compiled evaluation. Internal. */
package org.wedgekit.expression;
