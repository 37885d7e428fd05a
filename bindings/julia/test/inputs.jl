# What is read as a polynomial, and what is refused by name.

# It iterates over its coefficients from the top.
struct Descending
    coeffs::Vector{Int}
end
Base.iterate(f::Descending, state...) = iterate(f.coeffs, state...)
Base.length(f::Descending) = length(f.coeffs)

# Its indices are its exponents.
struct Shifted <: AbstractVector{Int}
    coeffs::Vector{Int}
    start::Int
end
Base.size(f::Shifted) = size(f.coeffs)
Base.axes(f::Shifted) = (f.start:f.start+length(f.coeffs)-1,)
Base.getindex(f::Shifted, i::Int) = f.coeffs[i-f.start+1]

# An integer modulo n, or a true one for n = 0.
struct Wrapped{n} <: Integer
    value::Int
end
Base.BigInt(c::Wrapped) = BigInt(c.value)
Base.:-(c::Wrapped{n}) where {n} = Wrapped{n}(n - c.value)

@testset "polynomials in one variable" begin
    @test refuses(() -> A.resultant(Descending([1, 2]), [5, 1], 1000), "Descending")
    @test refuses(() -> A.resultant(Shifted([1, 1], 2), [5, 1], 101), "Shifted")
    @test A.resultant(Shifted([2, 1], 0), [5, 1], 101) == 3
    @test refuses(() -> A.resultant([Wrapped{9}(2), 1], [5, 1], 101), "Wrapped{9}")
    @test A.resultant([Wrapped{0}(2), 1], [5, 1], 101) == 3
    for other in (Dict(0 => 2, 1 => 1), Set([2, 1]), "21", [2 1; 0 1], 2.0)
        @test refuses(() -> A.resultant(other, [5, 1], 101), string(typeof(other)))
    end
    @test refuses(() -> A.resultant([2, 1], [5, 1], 101.0), "Float64")

    @test A.resultant(11, [5, 1], 1000) == 11
    @test refuses(() -> A.resultant([5, 1], 1000), "does not tell its ring")
    @test A.resultant([-2 // 3, 0, 0, 1], [5, 0, 1], 1000) == 681
    @test A.poly_mul([1 // 3, [0, -1 // 3]], 3, A.galois_ring(4, 2)) == [[1, 0], [0, 3]]
    @test refuses(() -> A.resultant([1 // 2, 1], [5, 1], 1000), "not a unit")
    @test refuses(() -> A.resultant([1 // 0, 1], [5, 1], 1000), "not a unit")
end

@testset "pairs and terms" begin
    @test A.resultant_batch([[2, 1] => [5, 1], [[2, 1], 7]], 101) == [3, 7]
    @test refuses(() -> A.resultant_batch([[2, 1], [5, 1]], 101), "expected a pair")
    @test refuses(() -> A.resultant_batch([([2, 1], [5, 1], [1, 1])], 101), "expected a pair")

    g = [(1, 0) => 1, (0, 0) => 5]
    for f in (Dict([1, 0] => 1, [0, 1] => 2), [((1, 0), 1), ([0, 1], 2)], zip([[1, 0], [0, 1]], 1:2),
              [Any[[1, 0], 1], (exponents = [0, 1], coefficient = 2)])
        @test A.resultant_multivariate(f, g, 1, 101) == [[0, 1] => 99, [0, 0] => 5]
    end
    @test A.resultant_multivariate(Dict(1 => 1, 0 => 2), [1 => 1, 0 => 5], 1, 101) == [[0] => 3]
    for f in ([[1, 2], [0, 1]], [(1, 2), (0, 1)], [[1, 0, 2]], [([1, 0], 1, 2)], [Set([1, 0]) => 1], [2, 1], "xy")
        @test refuses(() -> A.resultant_multivariate(f, f, 1, 101), "expected a term")
    end
    @test refuses(() -> A.resultant_multivariate(:f, g, 1, 101), "Symbol")
    @test refuses(() -> A.gcd(g, g, 101; variable = 1), "one variable")
    @test refuses(() -> A.resultant_bivariate([Shifted([1], 2)], [[1]], 101), "Shifted")
end
