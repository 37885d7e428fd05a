/* Read before the plugin's sources, this gives them the limb order of the kernel that PARI does not have. */
#include <pari/pari.h>

#undef int_W
#undef int_LSW
#ifdef PARI_KERNEL_GMP
#define int_W(z, i) ((z) + lgefint(z) - 1 - (i))
#else
#define int_W(z, i) ((z) + 2 + (i))
#endif
#define int_LSW(z) int_W(z, 0)
