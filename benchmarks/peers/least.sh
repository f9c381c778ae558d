# shellcheck shell=bash
# Shared by the comparisons. They run in a folder of their own, and time whole programs.
here=$(cd "$(dirname "$0")" && pwd)
cd "$(mktemp -d)" || exit
trap 'rm -r "$PWD"' EXIT

# The least of three times of a command, in nanoseconds.
least() {
  for _ in 1 2 3; do
    start=$(date +%s%N)
    "$@" >/dev/null 2>&1 || { echo "failed: $*" >&2; exit 1; }
    echo $(($(date +%s%N) - start))
  done | sort -n | head -n 1
}

# compare PROGRAM ORBITS LENGTH UNIT: a long run less one of a tenth the length, so that start-up cancels.
compare() {
  long=$(least "$1" "$3")
  short=$(least "$1" $(($3 / 10)))
  awk -v name="$1" -v work=$(($2 * $3)) -v unit="$4" -v long="$long" -v short="$short" \
    'BEGIN { printf "%-7s %9.2f ns per %s\n", name, (long - short) / (0.9 * work), unit }'
}
