/* The main job, in C and in C++: res(2x^3 + x^2 + x, 6x^2 + 2x + 1) modulo 9, which is 5. */
#include <artres.h>
#include <stdio.h>

int main(void) {
    const uint64_t f[] = {0, 1, 1, 2}, g[] = {1, 2, 6};
    uint64_t res;
    if (artres_nmod_resultant(&res, f, 4, g, 3, 9) != ARTRES_OK)
        return 1;
    printf("%d\n", (int)res);
    return 0;
}
