package org.lmnodes.solver;

/**
 * How the starts of a {@link Multistart} fared. Optima count as distinct if their values differ, so
 * the same fit with its terms swapped counts once.
 *
 * @param starts the runs made
 * @param atBest those that reached the reported value
 * @param distinctOptima the different values among the verified optima
 * @param betterUnverified the best value of a run that did not converge, if that is better than the
 *     reported one, and else NaN
 */
public record StartTally(int starts, int atBest, int distinctOptima, double betterUnverified) {}
