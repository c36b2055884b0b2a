package org.wedgekit.modfile;

import java.util.Optional;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Structure;

/**
 * What all the commands of a file share, once it has been read to its end.
 *
 * @param skeleton the model without its numbers
 * @param end the values at the end of the file, for parameters declared after a command
 * @param steadyState the closed form of the steady state, or guesses in its place
 */
record ParsedFile(
    String file,
    Sources sources,
    ReadOptions options,
    Structure structure,
    Model skeleton,
    Calibration end,
    ClosedForm steadyState,
    Optional<Planner> planner) {}
