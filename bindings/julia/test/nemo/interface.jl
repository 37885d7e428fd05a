# Agreement of rings, number fields, and the extension as a guest in Nemo's process.

@testset "operands that do not agree" begin
    K = GF(3, 2)
    (P, x), (Z9, u), (Zx, z) = K["x"], residue_ring(ZZ, 9)[1]["x"], ZZ["x"]
    @test is_same(A.resultant(x + 1, gen(K)), gen(K))
    @test A.resultant(x + 1, gen(K), K) == [0, 1]
    for (f, g) in ((x, u), (u, z), (x, gen(K["y"][1])), (u, gen(K)), (z, gen(QQ["x"][1])))
        @test refuses(() -> A.resultant(f, g), "different rings")
    end
    for (f, ring) in ((x, 3), (x, GF(3, 3)), ([gen(K), K(1)], 3), (u, 3), (u, 27), (u, K), (gen(GF(5)["x"][1]), 7))
        @test refuses(() -> A.resultant(f, f, ring), "does not agree")
    end
    @test refuses(() -> A.resultant(u, u, ZZ), "Integers modulo 9")
    laurent, series = laurent_polynomial_ring(GF(101), "l")[2], power_series_ring(ZZ, 5, "s")[2]
    for f in (laurent^3 + laurent^2, series, 1 // z, matrix(ZZ, [1 2]), gen(RealField()["x"][1]))
        @test failure(() -> A.resultant(f, f)) isa ArgumentError
        @test failure(() -> A.resultant(f, f, 101)) isa ArgumentError
        @test failure(() -> A.resultant(f, f, 101; variable = 2)) isa ArgumentError
    end
    @test A.resultant(gen(QQ["x"][1])^3 - 2 // 3, [5, 0, 1], 1000) == 681
    @test is_same(A.resultant(u, QQ(1, 2)), base_ring(Z9)(5))
    @test refuses(() -> A.resultant(u, 1 // 3), "not a unit")
    @test refuses(() -> A.resultant(z, QQ(1, 2)), "not an integer")
end

@testset "zero and constants over $R" for R in Any[ZZ, QQ, GF(3, 2), residue_ring(ZZ, 9)[1], padic_field(3), ZZ["t"][1]]
    P, x = R["x"]
    @test all(f -> is_same(A.resultant(f, zero(P)), zero(R)), (x, one(P), zero(P)))
    @test is_same(A.resultant(P(2), P(2)), one(R)) && is_same(A.resultant(x^3 + 1, -2), R(-8))
    @test is_same(A.discriminant(P(2)), zero(R)) && is_same(A.discriminant(2x), one(R))
    M, (u, v) = R["u", "v"]
    @test is_same(A.resultant(zero(M), u, u), zero(M)) && is_same(A.resultant(u^2 + 1, v, u), v^2)
end

@testset "Nemo's moduli and rings" begin
    for ring in (ZZ(9), residue_ring(ZZ, 9)[1], residue_ring(ZZ, ZZ(9))[1], A.Zmod(ZZ(9)))
        @test A.resultant(ZZ.([0, 1, 1, 2]), [1, 2, 6], ring) === 5
    end
    @test A.resultant([1, 0, 1], [3, 2], ZZ) isa BigInt && A.resultant([1, 0, 1], [3, 1 // 2], QQ) == 37 // 4
    @test A.galois_ring(ZZ(4), 2) == A.QuotientRing(residue_ring(ZZ, 4)[1], ZZ["t"][1]([1, 1, 1]))
    # More rings than the extension remembers.
    @test all(n -> A.discriminant(residue_ring(ZZ, n)[1]["x"][1]([1, 1, 1])) == -3, [2:30; 2:30])
end

@testset "number fields" begin
    t = gen(QQ["t"][1])
    K, a = number_field(t^3 - t^2 - 2t - 8)
    alpha = (a^2 + a) // 2
    @test is_same(A.ideal_norm(2, alpha), ZZ(4)) && is_same(A.ideal_minimum(ZZ(2), alpha), ZZ(2))
    field = A.NumberField(K; index = ZZ(2), basis = [K(1), a, alpha])
    @test A.ideal_norm(2, alpha, field) == A.ideal_norm(2, [0, 1 // 2, 1 // 2], K) == 4
    L, b = number_field(t^3 - QQ(3, 10) * t + QQ(8, 10))
    for _ in 1:10
        beta = sum(rand(RNG, -50:50) * (10b)^i for i in 0:2)
        @test is_same(A.element_norm(beta, 1009), mod(ZZ(norm(beta)), 1009))
        @test is_same(A.ideal_norm(0, beta), abs(ZZ(norm(beta))))
    end
    @test refuses(() -> A.ideal_norm(2, b, field), "does not agree")
end

@testset "words do not become objects" begin
    for R in (residue_ring(ZZ, 2^61 - 1)[1], Native.GF(2^61 - 1), GF(2^61 - 1), residue_ring(ZZ, ZZ(2)^61 - 1)[1], ZZ)
        f = R["x"][1](rand(RNG, 1:2^60, 5000))
        A.resultant(f, 1)
        @test @allocations(A.resultant(f, 1)) < 100
    end
end

@testset "no type piracy" begin
    extension = Base.get_extension(Artres, :ArtresNemoExt)
    is_ours(T) = (T = Base.unwrap_unionall(T); T isa DataType && parentmodule(T) in (Artres, extension))
    added = Method[]
    Base.visit(method -> method.module === extension && push!(added, method), Core.methodtable)
    @test length(added) > 100
    @test filter(added) do method
        types = Base.unwrap_unionall(method.sig).parameters
        !any(T -> is_ours(T) || (T isa DataType && Base.isType(T) && is_ours(T.parameters[1])), types)
    end == []
    @test isempty(detect_ambiguities(Artres, extension))
end

@testset "docs/julia.md" begin
    @test run_examples(example -> occursin("using Nemo", example)) >= 2
end
