/**
 * The two ways in which a request fails, and where. The exceptions and {@link
 * org.wedgekit.error.Location} are part of the API; the rest is internal.
 */
package org.wedgekit.error;
