/** The New Keynesian economy with Calvo prices in continuous time. This package is internal. */
package org.wedgekit.economy.calvo;
