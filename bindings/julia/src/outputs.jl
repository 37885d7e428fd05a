# The kinds of result: the memory for each, and how it is read and freed.

abstract type Output end

release(::Output, slot) = nothing

struct ElementOut <: Output end
new_slot(::ElementOut, ring) = Vector{UInt64}(undef, ring.limbs)
take(::ElementOut, slot, ring) = decode(ring, slot, 0)

struct ElementsOut <: Output
    count::Int
end
new_slot(out::ElementsOut, ring) = Vector{UInt64}(undef, out.count * ring.limbs)
take(out::ElementsOut, slot, ring) = decode_all(ring, slot, 0, out.count)

struct CountOut <: Output end
new_slot(::CountOut, ring) = Ref{UInt64}(0)
take(::CountOut, slot, ring) = Int(slot[])

struct FlagOut <: Output end
new_slot(::FlagOut, ring) = Ref{Int32}(0)
take(::FlagOut, slot, ring) = slot[] != 0

struct NaturalOut <: Output end
new_slot(::NaturalOut, ring) = Ref(CInt(C_NULL, 0, 0))
take(::NaturalOut, slot, ring) = load(BigInt, copy_words(slot[].limbs, slot[].len), 0, Int(slot[].len))
release(::NaturalOut, slot) = native(Cvoid, :artres_int_free, slot)

struct PolyOut <: Output end
new_slot(::PolyOut, ring) = Ref(CPoly(C_NULL, 0))
take(::PolyOut, slot, ring) = read_elements(ring, slot[].coeffs, slot[].len)
release(::PolyOut, slot) = native(Cvoid, :artres_poly_free, slot)

struct PolyListOut <: Output end
new_slot(::PolyListOut, ring) = Ref(CPolyList(C_NULL, 0))
take(::PolyListOut, slot, ring) =
    Vector{eltype(ring)}[take(PolyOut(), Ref(unsafe_load(slot[].polys, i)), ring) for i in 1:slot[].len]
release(::PolyListOut, slot) = native(Cvoid, :artres_poly_list_free, slot)

# The results that `fill` has the library write.
function collect_outputs(fill, outputs::Tuple, ring)
    slots = map(output -> new_slot(output, ring), outputs)
    try
        fill(slots)
        return map((output, slot) -> take(output, slot, ring), outputs, slots)
    finally
        map(release, outputs, slots)
    end
end

# The result of a C function on a ring, or a tuple if there are several.
function evaluate(name::Symbol, outputs::Tuple, inputs::Tuple, ring::Ring; options...)
    results = collect_outputs(outputs, ring) do slots
        call(name, (slots..., inputs...), ring.handle, ring; options...)
    end
    return length(results) == 1 ? results[1] : results
end
