/* A progress callback that checks what it is promised, and can cancel. */
#ifndef LISTENER_H
#define LISTENER_H

#include <pthread.h>

#include <artres.h>

typedef struct {
    pthread_t caller;
    /* The callback with this number cancels, counting from 1. */
    unsigned long cancel_at;
    unsigned long calls;
    double fraction;
} Listener;

/* Starts the listener afresh on this thread, and returns options that call it. */
artres_options listening(Listener *listener, unsigned long cancel_at, uint32_t threads);

#endif
