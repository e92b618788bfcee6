/*
 * The curve-fitting works with cminpack's lmder and hand-written Jacobians.
 *
 *   minpack MODEL FILE ROWS GROUPS START...
 *
 * FILE holds all x, then all y, as native doubles. Each run prints its seconds and the sum of the
 * groups' RSS. lmder asks for a Jacobian only where it last asked for residuals, so each model keeps
 * its exponentials from that call.
 */
#include <cminpack.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { RESIDUALS = 1 };

typedef struct {
  const double *x, *y;
  double *kept;
} Data;

/* The terms a exp(-(x - m)^2 / s^2), for parameters in triples (a, m, s). */
static void add_peaks(const double *x, int rows, int peaks, const double *p, double *kept,
                      double *r) {
  for (int k = 0; k < peaks; k++, p += 3, kept += rows) {
    const double a = p[0], m = p[1], scale = -1 / (p[2] * p[2]);
    for (int i = 0; i < rows; i++) {
      const double z = (x[i] - m) * (x[i] - m) * scale;
      kept[i] = z < -746 ? 0 : exp(z);
      r[i] += a * kept[i];
    }
  }
}

static void peak_columns(const double *x, int rows, int peaks, const double *p, const double *kept,
                         double *jac) {
  for (int k = 0; k < peaks; k++, p += 3, kept += rows, jac += 3 * rows) {
    const double m = p[1], inverse = 1 / p[2], slope = 2 * p[0] * inverse;
    for (int i = 0; i < rows; i++) {
      const double z = (x[i] - m) * inverse;
      jac[i] = kept[i];
      jac[rows + i] = slope * kept[i] * z;
      jac[2 * rows + i] = slope * kept[i] * z * z;
    }
  }
}

static int decay_and_peaks(void *data, int rows, int n, const double *p, double *r, double *jac,
                           int stride, int request) {
  const Data *d = data;
  if (request == RESIDUALS) {
    for (int i = 0; i < rows; i++) {
      d->kept[i] = exp(-p[1] * d->x[i]);
      r[i] = p[0] * d->kept[i] - d->y[i];
    }
    add_peaks(d->x, rows, n / 3, p + 2, d->kept + rows, r);
  } else {
    for (int i = 0; i < rows; i++) {
      jac[i] = d->kept[i];
      jac[stride + i] = -p[0] * d->x[i] * d->kept[i];
    }
    peak_columns(d->x, rows, n / 3, p + 2, d->kept + rows, jac + 2 * stride);
  }
  return 0;
}

static int level_and_peaks(void *data, int rows, int n, const double *p, double *r, double *jac,
                           int stride, int request) {
  const Data *d = data;
  if (request == RESIDUALS) {
    for (int i = 0; i < rows; i++) r[i] = p[0] - d->y[i];
    add_peaks(d->x, rows, n / 3, p + 1, d->kept, r);
  } else {
    for (int i = 0; i < rows; i++) jac[i] = 1;
    peak_columns(d->x, rows, n / 3, p + 1, d->kept, jac + stride);
  }
  return 0;
}

/* bottom + (top - bottom) / (1 + (ec50 / dose)^hill), where x is already log(dose). */
static int logistic(void *data, int rows, int n, const double *p, double *r, double *jac,
                    int stride, int request) {
  const Data *d = data;
  const double span = p[1] - p[0], log_ec50 = log(p[2]), hill = p[3];
  (void)n;
  if (request == RESIDUALS) {
    for (int i = 0; i < rows; i++) {
      d->kept[i] = 1 / (1 + exp(hill * (log_ec50 - d->x[i])));
      r[i] = p[0] + span * d->kept[i] - d->y[i];
    }
  } else {
    const double by_ec50 = hill / p[2];
    for (int i = 0; i < rows; i++) {
      const double share = d->kept[i], slope = -span * share * (1 - share);
      jac[i] = 1 - share;
      jac[stride + i] = share;
      jac[2 * stride + i] = slope * by_ec50;
      jac[3 * stride + i] = slope * (log_ec50 - d->x[i]);
    }
  }
  return 0;
}

static double fit_all(cminpack_funcder_mn model, const double *x, const double *y, int rows,
                      int groups, int n, const double *start) {
  const int work_size = 5 * n + rows;
  double *p = malloc(sizeof *p * n), *r = malloc(sizeof *r * rows);
  double *jac = malloc(sizeof *jac * rows * n), *work = malloc(sizeof *work * work_size);
  double *kept = malloc(sizeof *kept * rows * (n / 3 + 1)), *logs = malloc(sizeof *logs * rows);
  int *pivots = malloc(sizeof *pivots * n);
  double total = 0;
  for (int g = 0; g < groups; g++, x += rows, y += rows) {
    Data data = {x, y, kept};
    if (model == logistic) {
      for (int i = 0; i < rows; i++) logs[i] = log(x[i]);
      data.x = logs;
    }
    memcpy(p, start, sizeof *p * n);
    lmder1(model, &data, rows, n, p, r, jac, rows, sqrt(DBL_EPSILON), pivots, work, work_size);
    const double norm = enorm(rows, r);
    total += norm * norm;
  }
  free(p), free(r), free(jac), free(work), free(kept), free(logs), free(pivots);
  return total;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc < 6) {
    fputs("usage: minpack MODEL FILE ROWS GROUPS START...\n", stderr);
    return 2;
  }
  const cminpack_funcder_mn model = !strcmp(argv[1], "logistic")          ? logistic
                                    : !strcmp(argv[1], "level_and_peaks") ? level_and_peaks
                                                                          : decay_and_peaks;
  const size_t rows = atol(argv[3]);
  const int groups = atoi(argv[4]), n = argc - 5;
  double start[n], *xy = malloc(sizeof *xy * 2 * rows);
  for (int j = 0; j < n; j++) start[j] = atof(argv[5 + j]);
  FILE *file = fopen(argv[2], "rb");
  if (!file || fread(xy, sizeof *xy, 2 * rows, file) != 2 * rows) {
    fprintf(stderr, "cannot read %s\n", argv[2]);
    return 2;
  }
  for (double begin = now(), run = 0; run < 2 || now() - begin < 10; run++) {
    const double before = now();
    const double rss = fit_all(model, xy, xy + rows, rows / groups, groups, n, start);
    printf("%.9f %.17g\n", now() - before, rss);
  }
  return 0;
}
