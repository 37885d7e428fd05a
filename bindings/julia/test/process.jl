# Another Julia with two threads, whose rings come from a precompiled package.

const KEEPER = """
module Keeper
import Artres
const RING = Artres.QuotientRing(Artres.galois_ring(4, 2), [2, 0, 1])
const FIELD = Artres.NumberField([3, 0, 1]; index = 2)
const WORDS = Artres.Zmod(2^61 - 1)
const PID = getpid()
end
"""

const SCRIPT = """
import Artres, Keeper, Random
using Keeper: FIELD, RING, WORDS
println("precompiled ", Keeper.PID != getpid())
println(Artres.padic_resultant_valuation([2, 0, 1], [0, 1], RING), " ", Artres.ideal_minimum(4, [1, 1], FIELD))

# Both threads stay in long calls. The collector must get through them, and so must the exit.
f, g = (rand(Random.MersenneTwister(seed), UInt64, 100_000) for seed in 1:2)
started = Threads.Atomic{Bool}(false)
function finish(_)
    started[] || return
    GC.gc(false)
    println("collected")
    exit(7)
end
Threads.@threads for i in 1:2
    pairs = fill((f, g), 100)
    if i == 1
        while true
            Artres.resultant_batch(pairs, WORDS; progress = finish, threads = 2)
        end
    else
        Artres.resultant_batch([(f[1:2], g[1:2])], WORDS)
        started[] = true
        while true
            Artres.resultant_batch(pairs, WORDS)
        end
    end
end
"""

@testset "precompilation, threads and exit" begin
    mktempdir() do folder
        write(joinpath(folder, "Keeper.jl"), KEEPER)
        path = join([folder; Base.load_path()], ':')
        output = withenv("JULIA_LOAD_PATH" => path, "JULIA_NUM_THREADS" => "2") do
            open(`$(Base.julia_cmd()) --startup-file=no -e $SCRIPT`)
        end
        @test readlines(output) == ["precompiled true", "(2, true) 2", "collected"]
        wait(output)
        @test (output.exitcode, output.termsignal) == (7, 0)
    end
end
