# The Julia package on an installed Nemo. Neither goal is part of `make test`, and each fails if there is none.
#
#   make test-nemo    the extension's tests
#   make bench-nemo   the lead over Nemo's own resultant, with conversion counted, as a Markdown table

.PHONY: test-nemo bench-nemo

test-nemo: stage
	sh tests/hosts/support/nemo.sh bindings/julia/test/nemo/runtests.jl

bench-nemo: stage
	ARTRES_VECTOR_LEVEL=avx2 sh tests/hosts/support/nemo.sh bench/nemo.jl
