/** The hard models of Philipps et al. (2021): joint models and latent classes. */
@NullMarked
package org.lmnodes.benchmarks.subjects;

import org.jspecify.annotations.NullMarked;
