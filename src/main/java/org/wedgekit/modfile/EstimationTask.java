package org.wedgekit.modfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wedgekit.data.SampleRange;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;

/**
 * Everything that an {@code estimation} command asks for.
 *
 * @param model with the estimated parameters at their initial values
 * @param dataFiles files or folders, perhaps without their extensions; none if the file names none
 * @param sheet Dynare's {@code xls_sheet}
 * @param cells Dynare's {@code xls_range}
 */
public record EstimationTask(
    Model model,
    Estimation estimation,
    List<Path> dataFiles,
    SampleRange range,
    Optional<String> sheet,
    Optional<String> cells,
    RunSettings settings,
    List<String> warnings) {}
