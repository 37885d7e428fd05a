# Quotient rings and number fields.

@testset "quotient rings" begin
    galois = A.galois_ring(4, 2)
    @test A.modulus(galois) == [1, 1, 1] && A.base_ring(galois) == A.Zmod(4)
    @test Set([galois]) == Set([A.QuotientRing(big(4), [5, -3, 1])]) && galois != A.Zmod(4)
    @test eval(Meta.parse(repr(galois))) == galois
    @test A.resultant_bivariate([[2], [2], [], [1]], [[0, 1], [-1], [-1]], A.QuotientRing(4, [-1, -1, 1])) ==
          [[2, 0], [0, 0], [0, 0], [1, 0]]

    ramified = A.QuotientRing(galois, [2, 0, 1])
    ts = [0, [0, 1]]
    @test eltype(ramified) == Vector{Vector{Int}}
    @test A.resultant([ts, 0, 1], [0, 1], ramified) == [[0, 0], [0, 1]]
    @test A.padic_resultant_valuation([ts, 0, 1], [0, 1], ramified) == (1, true)

    n = big(3)^90
    @test A.poly_mul([(big(2)^80, -1)], [[1, 1]], A.QuotientRing(n, [1, 0, 1])) ==
          [[big(2)^80 + 1, big(2)^80 - 1]]
    @test_throws ArgumentError A.poly_mul([[1, 2, 3]], [1], galois)
    @test_throws A.ArtresError A.QuotientRing(9, [0, 0, 1])
    @test_throws A.ArtresError A.galois_ring(6, 2)
    @test_throws A.ArtresError A.galois_ring(4, big(2)^64 + 2)
end

@testset "number fields" begin
    alpha = [0, 1 // 2, 1 // 2]
    for hints in ((;), (index = 2,), (basis = [[1], [0, 1], alpha],))
        K = A.NumberField([-8, -2, -1, 1]; hints...)
        GC.gc(false)
        @test (A.ideal_norm(2, alpha, K), A.ideal_minimum(-2, alpha, K)) == (4, 2)
    end
    K = A.NumberField(BigInt[1, 0, 1])
    @test A.ideal_norm(0, [big(2)^100, -1], K) == big(2)^200 + 1
    @test A.ideal_norm(0, [], K) == 0
    @test A.element_norm([1 // 2, -1 // 3], 101, K) == mod(13 * invmod(36, 101), 101)
    @test repr(K) == "Artres.NumberField([1, 0, 1])"
    @test_throws A.ArtresError A.ideal_norm(2, [1 // 2], K)
    @test_throws A.ArtresError A.ideal_norm(2, [1 // 0], K)
    @test_throws ArgumentError A.ideal_norm(2, [0.5], K)
    @test_throws A.ArtresError A.NumberField([1, 0, 1]; index = 0)
    @test_throws A.ArtresError A.NumberField([1, 0, 1]; basis = [[1]])

    # The root t of 2x^2 + 1 has (2t)^2 = -2, so 2t generates the prime above 2.
    for f in ([1, 0, 2], [1 // 2, 0, 1])
        K = A.NumberField(f)
        @test (A.ideal_norm(4, [0, 2], K), A.ideal_minimum(4, [0, 2], K)) == (2, 2)
        @test A.element_norm([0, 1], 101, K) == invmod(2, 101)
        @test_throws A.ArtresError A.ideal_norm(2, [0, 1], K)
    end
    @test_throws ArgumentError A.NumberField([1 // 0, 0, 1])

    N = (big(2)^89 - 1) * (big(2)^107 - 1)
    @test_throws A.NeedsBasisError A.ideal_minimum(N, [0, 1], A.NumberField([-N, 0, 1]))
end
