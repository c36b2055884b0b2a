/**
 * What a model is: equations, parameters, wedges, measurements. No parsing, no numerics. Internal.
 */
package org.wedgekit.model;
