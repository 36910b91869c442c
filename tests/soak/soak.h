/* Wears a compositor in this process, and fails the test if that leaves anything behind in it. */
#pragma once

/* Completes `cycles` life cycles. In as many more as `kills`, the client dies on the way. */
void soak(int cycles, int kills);
