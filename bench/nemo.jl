# Artres.resultant against Nemo's resultant, on Nemo's own objects, with one thread each.

using Nemo, Printf, Random
import Artres

const DEGREES = (10, 100, 1000)
const ROUNDS = 7
const ROUND_SECONDS = 0.02
# Enough pairs that neither side runs on branches that it has learnt.
const PAIRS = 64

# The seconds for each call, in a round over the first `count` pairs, taken cyclically.
function round_time(job::F, pairs::Vector, count::Int) where {F}
    seconds = @elapsed for i in 1:count
        Base.donotdelete(job(pairs[mod1(i, length(pairs))]...))
    end
    return seconds / count
end

# The median times of Nemo and of Artres, in rounds that take turns.
function times(pairs::Vector)
    jobs = (resultant, Artres.resultant)
    all(pair -> resultant(pair...) == Artres.resultant(pair...), pairs[1:3]) || error("the results differ")
    counts = map(job -> (round_time(job, pairs, 1); ceil(Int, ROUND_SECONDS / round_time(job, pairs, 3))), jobs)
    rounds = [map((job, count) -> round_time(job, pairs, count), jobs, counts) for _ in 1:ROUNDS]
    return (sort(getindex.(rounds, side))[cld(ROUNDS, 2)] for side in 1:2)
end

function main()
    p, rng = 2^61 - 1, Xoshiro(1)
    println("Julia $VERSION, Nemo $(pkgversion(Nemo)), vector level $(Artres.vector_level()), p = 2^61 - 1\n")
    println("| Ring | Degree | Nemo, µs | Artres, µs | Lead |\n|---|---|---|---|---|")
    rings = ("GF(p)" => GF(p), "residue_ring(ZZ, p)" => residue_ring(ZZ, p)[1], "Native.GF(p)" => Native.GF(p))
    for (name, R) in rings, n in DEGREES
        draw() = R["x"][1](rand(rng, 1:p-1, n + 1))
        theirs, ours = times([(draw(), draw()) for _ in 1:PAIRS])
        @printf("| `%s` | %d | %.2f | %.2f | %.2f |\n", name, n, 1e6theirs, 1e6ours, theirs / ours)
    end
end

main()
