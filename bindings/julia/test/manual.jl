# The package against the checkout's header and manual.

@testset "every function of the header is reached" begin
    source = join(read.(readdir(dirname(pathof(Artres)); join = true), String))
    header = read(joinpath(CHECKOUT, "include", "artres.h"), String)
    names = [m[1] for m in eachmatch(r"^\w[\w ]* \*?artres_(\w+)\("m, header)]
    # The one-call forms repeat other functions, and a host's ring is not built in.
    wanted = filter(name -> !occursin(r"^(nmod_|mpn_|ring_new_host)", name), names)
    @test length(wanted) >= 50
    @test filter(name -> !occursin(Regex("(:artres_|@operation )$name\\b"), source), wanted) == []
end

# A block that is followed by a text block prints that text.
@testset "docs/julia.md" begin
    page = read(joinpath(CHECKOUT, "docs", "julia.md"), String)
    examples = collect(eachmatch(r"```julia\n((?:(?!```).)*)```\n\n```text\n(.*?)```"s, page))
    @test length(examples) >= 5
    scope = Module()
    for example in examples
        mktemp() do path, file
            redirect_stdout(() -> include_string(scope, example[1]), file)
            flush(file)
            @test read(path, String) == example[2]
        end
    end
end
