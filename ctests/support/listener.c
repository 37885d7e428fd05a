#include "listener.h"

#include "check.h"

static int32_t on_progress(void *data, double fraction) {
    Listener *listener = data;
    CHECK(pthread_equal(pthread_self(), listener->caller));
    CHECK(listener->fraction <= fraction && fraction <= 1);
    listener->fraction = fraction;
    /* A call from within is a call of its own. */
    const uint64_t f[] = {2, 1}, g[] = {0, 0, 0, 1};
    uint64_t res;
    CHECK(artres_nmod_resultant(&res, f, 2, g, 4, 1000) == ARTRES_OK && res == 992);
    return ++listener->calls == listener->cancel_at;
}

artres_options listening(Listener *listener, unsigned long cancel_at, uint32_t threads) {
    *listener = (Listener){.caller = pthread_self(), .cancel_at = cancel_at};
    return (artres_options){.size = sizeof(artres_options),
                            .threads = threads,
                            .progress = on_progress,
                            .user_data = listener};
}
