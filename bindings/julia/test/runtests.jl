using Artres, Random, Test

const A = Artres
const CHECKOUT = joinpath(@__DIR__, "..", "..", "..")

@testset "Artres" begin
    include("operations.jl")
    include("rings.jl")
    include("calls.jl")
    include("manual.jl")
end
