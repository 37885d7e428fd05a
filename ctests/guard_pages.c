/* Each block that the library allocates ends at a page that faults, or starts after one. So a
 * vector kernel that runs over an operand or its work space ends this program.
 *
 * src/tests/guard_pages.rs does the same to the operands of single kernels. */
#define _GNU_SOURCE
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "support/check.h"
#include "support/digest.h"
#include "support/exact.h"
#include "support/kinds.h"
#include "support/scratch.h"

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t),
    __libc_free(void *);

/* A slot is up to SLOT_PAGES - 1 open pages, and then closed ones. The last page is never open. A
 * freed slot waits, still open, for the next block of as many pages. */
enum { SLOT_PAGES = 512, SLOTS = 8192 };
#define PAGE ((size_t)getpagesize())
#define SLOT (SLOT_PAGES * PAGE)

static char *arena;
static size_t sizes[SLOTS], next_free[SLOTS], first_free[SLOT_PAGES], slots_used, guarded_blocks;
static enum { UNGUARDED, AT_END, AT_START } placement;

static size_t pages_for(size_t size) { return (size + PAGE - 1) / PAGE; }

/* The number of a block's slot, from 1, and 0 for a block of the C library. */
static size_t slot_of(const void *block) {
    uintptr_t offset = (uintptr_t)block - (uintptr_t)arena;
    return arena && offset < SLOTS * SLOT ? offset / SLOT : 0;
}

void *malloc(size_t size) {
    size_t pages = pages_for(size);
    if (placement == UNGUARDED || pages == 0 || pages >= SLOT_PAGES)
        return __libc_malloc(size);
    size_t slot = first_free[pages];
    if (slot) {
        first_free[pages] = next_free[slot];
    } else {
        slot = ++slots_used;
        CHECK(slot < SLOTS &&
              mprotect(arena + slot * SLOT, pages * PAGE, PROT_READ | PROT_WRITE) == 0);
    }
    sizes[slot] = size;
    guarded_blocks++;
    /* A size is a multiple of the alignment that its type needs. */
    return arena + slot * SLOT + (placement == AT_END ? pages * PAGE - (size + 7) / 8 * 8 : 0);
}

void free(void *block) {
    size_t slot = slot_of(block), pages = pages_for(sizes[slot]);
    if (slot)
        next_free[slot] = first_free[pages], first_free[pages] = slot;
    else
        __libc_free(block);
}

void *calloc(size_t count, size_t size) {
    if (placement == UNGUARDED)
        return __libc_calloc(count, size);
    /* Through a pointer, or the compiler would turn these two calls into one of calloc. */
    void *(*volatile allocate)(size_t) = malloc;
    return memset(allocate(count * size), 0, count * size);
}

void *realloc(void *block, size_t size) {
    size_t slot = slot_of(block);
    if (!slot)
        return __libc_realloc(block, size);
    void *moved = memcpy(malloc(size), block, size < sizes[slot] ? size : sizes[slot]);
    free(block);
    return moved;
}

static Digest run(const Kind *kind, const Function *function, Arguments arguments, size_t limbs) {
    artres_ring *ring;
    artres_release_caches();
    CHECK(kind_new(&ring, kind, NULL) == ARTRES_OK);
    arguments.ring = ring;
    Digest result = digest(function, &arguments, limbs);
    artres_ring_free(ring);
    return result;
}

static void check_kind(const Kind *kind) {
    const struct {
        FunctionId id;
        size_t len;
    } jobs[] = {{MUL, 3},        {MUL, 65},   {MUL, 511},   {DIVREM, 150},
                {RESULTANT, 13}, {BEZOUT, 6}, {BEZOUT, 37}, {RESULTANT, 0}};
    artres_ring *ring;
    CHECK(kind_new(&ring, kind, NULL) == ARTRES_OK);
    size_t limbs = artres_ring_limbs(ring);
    for (size_t i = 0; i < COUNT(jobs); i++) {
        /* The last length is past the base case of the half-gcd. */
        size_t len = jobs[i].len ? jobs[i].len : limbs == 1 ? 801 : 301;
        const Function *function = &FUNCTIONS[jobs[i].id];
        check_context("%s over %s, at length %zu", function->name, kind->name, len);
        Arguments arguments = ring_arguments(ring, kind_poly(limbs, len, false), len,
                                             kind_poly(limbs, len / 2 + 9, true), len / 2 + 9);
        Digest expected = run(kind, function, arguments, limbs);
        CHECK(expected.status == ARTRES_OK);
        for (placement = AT_START; placement != UNGUARDED; placement--)
            CHECK(digests_equal(run(kind, function, arguments, limbs), expected));
        scratch_release();
    }
    artres_ring_free(ring);
}

static void check_exact(ExactId id, size_t len, size_t limbs) {
    check_context("%s, on %zu coefficients of %zu limbs", EXACT[id].name, len, limbs);
    ExactArguments arguments = exact_sample(len, limbs);
    ExactAnswer expected = exact_call(id, &arguments);
    CHECK(expected.status == ARTRES_OK);
    for (placement = AT_START; placement != UNGUARDED; placement--) {
        artres_release_caches();
        CHECK(exact_answers_equal(exact_call(id, &arguments), expected));
    }
    scratch_release();
}

int main(void) {
    arena = mmap(NULL, SLOTS * SLOT, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(arena != MAP_FAILED);
    for (const Kind *kind = KINDS; kind < KINDS + KIND_COUNT; kind++)
        if (kind->n_limbs > 0)
            check_kind(kind);
    for (ExactId id = 0; id < EXACT_COUNT; id++)
        check_exact(id, 7, 3), check_exact(id, 19, 1);
    check_exact(ZZ_RESULTANT, 70, 9);
    CHECK(guarded_blocks > 10000);
    return check_summary();
}
