package org.lmnodes.model;

import org.ejml.data.DMatrixRMaj;

/**
 * An objective to second order at a point.
 *
 * @param hessian the full matrix of second derivatives
 * @param information the inverse of {@link Estimate#covariance()} if all parameters were free: JᵀWJ
 *     with the priors' terms for least squares, and else the Hessian
 */
public record Expansion(
    double objective, double[] gradient, DMatrixRMaj hessian, DMatrixRMaj information) {}
