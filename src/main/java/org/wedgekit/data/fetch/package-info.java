/** Downloads listed series from statistical agencies. Internal. */
package org.wedgekit.data.fetch;
