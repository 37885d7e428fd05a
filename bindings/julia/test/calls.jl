# Errors, options, Ctrl-C and the collector.

function failure(job)
    try
        job()
    catch e
        return e
    end
end

random_pair(degree) = (rng = MersenneTwister(2); (rand(rng, UInt64, degree + 1), rand(rng, UInt64, degree)))

const PRIME = 2^61 - 1

@testset "errors" begin
    e = failure(() -> A.gcd([2, 1, 1], [2, 3, 1], 4))
    @test e isa A.NotPrincipalError && e.status == 10
    @test occursin("Artres.ideal_basis", sprint(showerror, e))
    @test_throws A.NotInvertibleError A.invmod([2], [0, 1], 4)
    @test occursin("modulus is 0", sprint(showerror, failure(() -> A.resultant([1], [1], 2^64))))
    @test_throws ArgumentError A.resultant([1], [1], -5)
    @test_throws ArgumentError A.resultant([1.0], [1], 5)
    @test_throws ArgumentError A.resultant([1], [1], 5; algorithm = :quick)
    @test_throws ArgumentError A.resultant([1], [1], 5; threads = -1)
    @test_throws A.ArtresError A.resultant([1], [1], 5; threads = 2^32)
    @test_throws MethodError A.resultant([1], [1], 5; thread = 2)
end

@testset "options and reports" begin
    f, g = random_pair(40)
    results = [A.resultant(f, g, 6^20; algorithm = a, threads = 2) for a in (:default, :lookahead, :euclid, :matrix)]
    @test length(unique(results)) == 1
    @test failure(() -> A.resultant(random_pair(3000)..., PRIME; algorithm = :matrix)).status == 6

    reports, n = A.Report[], big(2)^70 * big(3)^50
    A.resultant([1, 0, 1, 2], [1, 1, 3], n; algorithm = :euclid, report = r -> push!(reports, r))
    @test only(reports).splits == 1 && sort(only(reports).factors) == [big(2)^70, big(3)^50]
    @test_throws A.NotInvertibleError A.invmod([2], [0, 1], 4; report = r -> push!(reports, r))
    @test length(reports) == 2
end

@testset "progress" begin
    f, g = random_pair(100_000)
    expected = A.resultant(f, g, PRIME)
    # Two tasks that yield and collect inside their calls.
    logs = [Float64[], Float64[]]
    tasks = map(logs) do log
        note(fraction) = (isempty(log) && GC.gc(); push!(log, fraction); yield())
        @async A.resultant_batch([(big.(f), g)], PRIME; progress = note)
    end
    @test fetch.(tasks) == [[expected], [expected]]
    @test all(log -> !isempty(log) && issorted(log) && 0 <= log[1] && log[end] <= 1, logs)
    @test_throws DomainError A.resultant(f, g, PRIME; progress = x -> throw(DomainError(x)))
end

@testset "Ctrl-C" begin
    # Hours of work for d = 1000, from input that is converted at once.
    eliminate(d) = A.resultant_multivariate(
        [(3d, 0) => 1, (1, d) => 2, (0, 0) => 3], [(3d - 1, d) => 1, (7, 1) => 5, (0, d - 1) => 1], 1, PRIME)
    eliminate(3)  # Compiles it.
    Base.exit_on_sigint(false)
    sender = run(`sh -c "sleep 0.5; kill -INT $(getpid())"`; wait = false)
    @test failure(() -> eliminate(1000)) isa InterruptException
    wait(sender)
    Base.exit_on_sigint(true)
    @test A.resultant([0, 1, 1, 2], [1, 2, 6], 9) == 5
end

@testset "lifetimes" begin
    ring = deepcopy(A.QuotientRing(A.galois_ring(4, 2), [2, 0, 1]))
    GC.gc()
    @test A.poly_is_nilpotent([[0, 1]], ring)
    finalize(ring.handle)
    @test ring.handle.pointer == C_NULL
    @test_throws A.ArtresError A.poly_is_nilpotent([[0, 1]], ring)
    A.release_caches()
    @test A.poly_is_nilpotent([2], A.base_ring(ring))
end

@testset "the library" begin
    project = read(joinpath(@__DIR__, "..", "Project.toml"), String)
    @test occursin("version = \"$(A.version())\"", project)
    @test occursin("u f + v g", string(@doc A.bezout))
    @test A.vector_level() in ("portable", "avx2", "avx512ifma")
    command = `$(Base.julia_cmd()) --project=$(Base.active_project()) -e "using Artres"`
    message = IOBuffer()
    withenv("ARTRES_LIBRARY" => joinpath(@__DIR__, "absent.so")) do
        @test !success(pipeline(command; stderr = message))
    end
    @test occursin("set ARTRES_LIBRARY", String(take!(message)))
end
