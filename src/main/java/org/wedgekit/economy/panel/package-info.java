/** The firm-level test of whether productive firms invest more after an easing. Internal. */
package org.wedgekit.economy.panel;
