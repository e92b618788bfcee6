/**
 * Likelihoods whose independent units are subjects: random effects, latent classes and terms that
 * count once for each subject. This package binds a model to its data, and finds coordinates, start
 * values and the form to report; {@code integral} computes the likelihood. Internal.
 */
@NullMarked
package org.lmnodes.model.likelihood.subject;

import org.jspecify.annotations.NullMarked;
