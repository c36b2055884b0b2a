/** Carries out what a model file asks for, for the commands and the API. */
package org.wedgekit.execution;
