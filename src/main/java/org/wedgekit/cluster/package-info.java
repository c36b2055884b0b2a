/** Estimation on Apache Spark, whose jars are needed only when it is used. Internal. */
package org.wedgekit.cluster;
