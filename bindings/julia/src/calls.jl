# Handles, options, and the way that a call hears of Ctrl-C.

# Owns a ring or a number field. Its options may name a listener that is gone, so each call derives
# a handle of its own.
mutable struct Handle
    pointer::Ptr{Cvoid}
    free::Symbol
    with_options::Symbol
end

function free!(handle::Handle)
    pointer, handle.pointer = handle.pointer, C_NULL
    native(Cvoid, handle.free, pointer)
end

ring_handle() = finalizer(free!, Handle(C_NULL, :artres_ring_free, :artres_ring_with_options))
field_handle() =
    finalizer(free!, Handle(C_NULL, :artres_number_field_free, :artres_number_field_with_options))

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.pointer
# A copy would outlive the finalizer.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle

# A handle as a constructor's output.
struct Into
    handle::Handle
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, into::Into) = pointer_from_objref(into.handle)

"""
What one call did: the counts `hensel_lifts`, `splits`, `lookahead_steps` and `gap_steps`, which may
differ between machines and releases, and the `factors` that the ring was split into.
"""
struct Report
    hensel_lifts::Int
    splits::Int
    lookahead_steps::Int
    gap_steps::Int
    factors::Vector
end

# The user data of one call.
mutable struct Listener
    ring::Any
    progress::Any
    report::Union{Report,Nothing}
    failure::Union{Some,Nothing}
end

# An exception must not unwind through the library. So SIGINT is held back during a call, and let in
# only here, inside a `try`.
function on_progress(listener::Listener, fraction::Float64)::Int32
    try
        reenable_sigint() do
            listener.progress === nothing || listener.progress(fraction)
        end
        return 0
    catch failure
        listener.failure = Some(failure)
        return 1
    end
end

function on_report(listener::Listener, pointer::Ptr{CReport})::Nothing
    try
        r = unsafe_load(pointer)
        factors = r.factors_len == 0 ? [] : read_elements(listener.ring, r.factors, r.factors_len)
        listener.report = Report(r.hensel_lifts, r.splits, r.lookahead_steps, r.gap_steps, factors)
    catch failure
        listener.failure = Some(failure)
    end
    return nothing
end

const THREAD_LOCKS = Dict{Int,ReentrantLock}()
const THREAD_LOCKS_GUARD = ReentrantLock()

# The caller's `progress` may yield, and the library keeps a call's state with its thread. So the task
# stays on its thread, and other tasks that could yield in a call there wait.
function on_this_thread(job)
    task = current_task()
    was_sticky, task.sticky = task.sticky, true
    try
        turn = lock(() -> get!(ReentrantLock, THREAD_LOCKS, Threads.threadid()), THREAD_LOCKS_GUARD)
        return lock(job, turn)
    finally
        task.sticky = was_sticky
    end
end

const ALGORITHMS = (:default, :lookahead, :euclid, :matrix)

# A natural number that fits 32 bits. Any larger one stays past the library's limits.
function natural(value::Integer, name)
    value >= 0 || throw(ArgumentError("$name must not be negative"))
    return Int(min(value, typemax(UInt32)))
end

# Gives `job` the options, and throws what stopped it, if anything did. `ring` reads a report's factors.
function run_call(@nospecialize(job), @nospecialize(ring); algorithm::Symbol = :default,
                  threads::Integer = 1, progress = nothing, report = nothing)
    position = findfirst(==(algorithm), ALGORITHMS)
    position === nothing && throw(ArgumentError("algorithm must be one of $ALGORITHMS"))
    listener = Listener(ring, progress, nothing, nothing)
    options = Ref(COptions(
        sizeof(COptions),
        position - 1,
        natural(threads, "threads"),
        report === nothing ? C_NULL : @cfunction(on_report, Cvoid, (Ref{Listener}, Ptr{CReport})),
        pointer_from_objref(listener),
        @cfunction(on_progress, Int32, (Ref{Listener}, Float64)),
    ))
    guarded() = disable_sigint(() -> GC.@preserve(listener, job(options)))
    status::Int32 = progress === nothing ? guarded() : on_this_thread(guarded)
    listener.failure === nothing || throw(something(listener.failure))
    listener.report === nothing || report(listener.report)
    check(status)
end

# Calls a C function, with the handle as its last argument.
function call(name::Symbol, arguments::Tuple, handle::Handle, ring; options...)
    run_call(ring; options...) do c_options
        own = Handle(C_NULL, handle.free, handle.with_options)
        try
            check(native(Int32, handle.with_options, Into(own), c_options, handle))
            native(Int32, name, arguments..., own)
        finally
            free!(own)
        end
    end
end
