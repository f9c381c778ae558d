/* The Euler map of prey-refuge.vole over 4096 steps dt: refuge STEPS. BLOCK orbits advance together. */
#include <stdio.h>
#include <stdlib.h>

enum { ORBITS = 4096 };

int main(int argc, char **argv) {
  long steps = argc > 1 ? atol(argv[1]) : 0;
  static double prey[ORBITS], predator[ORBITS], dt[ORBITS];
  for (int k = 0; k < ORBITS; k++) {
    prey[k] = 21;
    predator[k] = 12;
    dt[k] = 2.98 + 0.06 * k / (ORBITS - 1);
  }
  double total = 0;
  for (int base = 0; base < ORBITS; base += BLOCK) {
    for (long n = 0; n < steps; n++) {
      for (int k = base; k < base + BLOCK; k++) {
        double x = prey[k], y = predator[k], caught = 0.099 * x * y / (1 + 0.00198 * x);
        prey[k] = x + dt[k] * (2 * x * (1 - x / 50) - caught);
        predator[k] = y + dt[k] * (0.01 * caught - 0.02 * y);
      }
    }
    total += prey[base];
  }
  printf("%g\n", total);
}
