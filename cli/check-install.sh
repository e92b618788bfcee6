#!/bin/sh
# Checks that the packaged command line, and a clone of the last commit, each fit a model outside the checkout.
# Run it after `mvn package`.
set -eu

root=$(CDPATH='' cd -P -- "$(dirname -- "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/with space" "$scratch/elsewhere"

# The slope of these points through the origin is 2, and the first line printed is the table's header.
check() {
  cd "$scratch/elsewhere"
  printf 'x,y\n1,1\n1,3\n2,4\n' >points.csv
  ln -s "$2" "lm-$1"
  "./lm-$1" fit points.csv --model 'y ~ slope*x' --start slope --out "$1" --plot "$1/fit.png" >summary.txt
  head -n 1 summary.txt | grep -q '^Parameter'
  grep -q '^slope  *2\(\.0*\)\{0,1\} ' summary.txt
  test -s "$1/fit.png"
  echo "The $1 runs outside the checkout."
}

cd "$scratch/with space"
unzip -q "$root/cli/target/lmnodes-cli.zip"
git clone -q "file://$root" clone
check package "$scratch/with space/lmnodes-cli/bin/lm"
check clone "$scratch/with space/clone/lm"
