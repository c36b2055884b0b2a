/** Turns survey answers and microdata into series, and extracts their cycles. Internal. */
package org.wedgekit.survey;
