/**
 * The MATLAB that is mixed into model files. Plain arithmetic is evaluated; the rest is never run,
 * and whatever it could change is marked as unknown or doubtful. Internal.
 */
package org.wedgekit.modfile.matlab;
