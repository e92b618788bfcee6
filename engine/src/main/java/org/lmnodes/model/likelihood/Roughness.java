package org.lmnodes.model.likelihood;

import java.util.Optional;

/**
 * Says that a likelihood's numerical integrals are less accurate at a point than a fit should be.
 *
 * @param finer the same likelihood with a better rule, unless the user chose this one or a better
 *     one costs too much
 * @param warning a sentence, if the error could sway a comparison of models
 */
public record Roughness(Optional<LogLikelihood> finer, Optional<String> warning) {}
